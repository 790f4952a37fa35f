import { Argument, Option, type Command } from 'commander';
import { ROLES, type Role } from '../accounts/roles.ts';
import { flags } from './flags.ts';
import { examples } from './help.ts';

const code = () => import('./user.ts');

export function addUserCommands(program: Command): void {
  const user = program
    .command('user')
    .description('manage accounts and their API tokens')
    .addHelpText(
      'after',
      examples('user add NAME --role cataloger', 'user token NAME', 'user list'),
    );

  /** A command whose first argument is an account. `example` is what follows that. */
  const forAccount = (verb: string, description: string, example = ''): Command =>
    user
      .command(verb)
      .description(description)
      .argument('<name>', 'the account’s name')
      .addHelpText('after', examples(`user ${verb} NAME ${example}`.trim()));

  forAccount(
    'add',
    'add an account, and print a one-time link to set its password',
    '--role cataloger',
  )
    .addOption(
      new Option('--role <role>', 'what it may do (required)').choices(ROLES).makeOptionMandatory(),
    )
    .action(async (name: string, _own, command: Command) =>
      (await code()).addUser(name, flags<{ role: Role }>(command)),
    );
  forAccount('link', 'print a new one-time link to set an account’s password').action(
    async (name: string, _own, command: Command) => (await code()).printLink(name, flags(command)),
  );
  forAccount('token', 'print a new API token, which is never shown again', '--label "Nightly load"')
    .option('--label <text>', 'what it is for')
    .action(async (name: string, _own, command: Command) =>
      (await code()).printToken(name, flags<{ label?: string }>(command)),
    );
  forAccount('tokens', 'list an account’s tokens by id, date and label').action(
    async (name: string, _own, command: Command) => (await code()).listTokens(name, flags(command)),
  );
  forAccount('revoke', 'revoke one of an account’s tokens', 'TOKEN_ID')
    .argument('<token>', 'the token itself, or its id from user tokens')
    .action(async (name: string, token: string, _own, command: Command) =>
      (await code()).revokeToken(name, token, flags(command)),
    );
  user
    .command('list')
    .description('list the accounts, with their roles and which are blocked')
    .addHelpText('after', examples('user list'))
    .action(async (_own, command: Command) => (await code()).listUsers(flags(command)));
  forAccount('role', 'change what an account may do', 'reviewer')
    .addArgument(new Argument('<role>', 'its new role').choices(ROLES))
    .action(async (name: string, role: Role, _own, command: Command) =>
      (await code()).setRole(name, role, flags(command)),
    );
  for (const [verb, description] of [
    ['block', 'shut an account out, and end its connections'],
    ['unblock', 'let a blocked account in again'],
  ] as const) {
    forAccount(verb, description).action(async (name: string, _own, command: Command) =>
      (await code()).setBlocked(name, verb === 'block', flags(command)),
    );
  }
}
