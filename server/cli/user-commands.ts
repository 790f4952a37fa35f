import { Argument, Option, type Command } from 'commander';
import { ROLES, type Role } from '../accounts/roster.ts';
import { flags } from './flags.ts';

export function addUserCommands(program: Command): void {
  const user = program.command('user').description('manage accounts');
  user
    .command('add <name>')
    .description('add an account, and print a one-time link to set its password')
    .addOption(new Option('--role <role>', 'what it may do').choices(ROLES).makeOptionMandatory())
    .action(async (name: string, _own, command: Command) => {
      await (await import('./user.ts')).addUser(name, flags<{ role: Role }>(command));
    });
  user
    .command('link <name>')
    .description('print a new one-time link to set an account’s password')
    .action(async (name: string, _own, command: Command) => {
      await (await import('./user.ts')).printLink(name, flags(command));
    });
  user
    .command('token <name>')
    .description('print a new API token')
    .option('--label <text>', 'what it is for')
    .action(async (name: string, _own, command: Command) => {
      await (await import('./user.ts')).printToken(name, flags<{ label?: string }>(command));
    });
  user
    .command('tokens <name>')
    .description('list an account’s tokens by id, date and label')
    .action(async (name: string, _own, command: Command) => {
      await (await import('./user.ts')).listTokens(name, flags(command));
    });
  user
    .command('revoke <name> <token>')
    .description('revoke one token, given by its id or whole')
    .action(async (name: string, token: string, _own, command: Command) => {
      await (await import('./user.ts')).revokeToken(name, token, flags(command));
    });
  user
    .command('list')
    .description('list the accounts')
    .action(async (_own, command: Command) => {
      await (await import('./user.ts')).listUsers(flags(command));
    });
  user
    .command('role <name>')
    .description('change what an account may do')
    .addArgument(new Argument('<role>').choices(ROLES))
    .action(async (name: string, role: Role, _own, command: Command) => {
      await (await import('./user.ts')).setRole(name, role, flags(command));
    });
  for (const [verb, description] of [
    ['block', 'shut an account out, and end its connections'],
    ['unblock', 'let a blocked account in again'],
  ] as const) {
    user
      .command(`${verb} <name>`)
      .description(description)
      .action(async (name: string, _own, command: Command) => {
        await (await import('./user.ts')).setBlocked(name, verb === 'block', flags(command));
      });
  }
}
