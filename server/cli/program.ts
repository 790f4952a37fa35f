// The commands and their flags. Each command's code is loaded only when it is run.
import { Command, InvalidArgumentError, Option } from 'commander';
import type { ServeOptions } from '../serve.ts';
import { USUAL_IDENTITY, USUAL_LIMITS } from '../services.ts';
import { address, flags } from './flags.ts';
import { addHeadingCommands } from './heading-commands.ts';
import { addRecordCommands } from './record-commands.ts';
import type { SearchFlags } from './search.ts';
import { addUserCommands } from './user-commands.ts';

function port(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

function count(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

function mailbox(text: string): string {
  if (/^[^\s@]+@([^\s@.]+\.)+[^\s@.]+$/.test(text)) return text;
  throw new InvalidArgumentError('Give an email address, such as catalog@example.org.');
}

export function createProgram(): Command {
  const program = new Command('collocate')
    .description('A collaborative cataloging wiki that shows readers works, not records.')
    .addOption(
      new Option('--data <dir>', 'the data folder').env('COLLOCATE_DATA').default('./data'),
    )
    .addOption(
      new Option('--store <url>', 'a postgres:// or kurrentdb:// database for the log').env(
        'COLLOCATE_STORE',
      ),
    )
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride();

  program
    .command('serve')
    .description('run the wiki')
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option('--port <port>', 'the port to listen on; 0 takes any free one', port, 3000)
    .option('--sample', 'fill an empty catalog with the sample')
    .addOption(
      new Option('--url <url>', 'the public address, when a proxy stands in front')
        .env('COLLOCATE_URL')
        .argParser(address),
    )
    .addOption(
      new Option('--proxies <count>', 'how many proxies stand in front; 1 if there is a --url')
        .env('COLLOCATE_PROXIES')
        .argParser(count),
    )
    .addOption(
      new Option('--name <name>', 'what harvesters and OpenRefine call the catalog')
        .env('COLLOCATE_NAME')
        .default(USUAL_IDENTITY.name),
    )
    .addOption(
      new Option('--admin-email <address>', 'the address that harvesters are given to write to')
        .env('COLLOCATE_ADMIN_EMAIL')
        .argParser(mailbox),
    )
    .addOption(
      new Option('--log-level <level>', 'info logs every request')
        .choices(['error', 'warn', 'info'])
        .env('COLLOCATE_LOG_LEVEL')
        .default('warn'),
    )
    .option(
      '--proposal-reach <count>',
      'a cataloger’s change of heading that reaches more entities becomes a proposal',
      count,
      USUAL_LIMITS.reach,
    )
    .option(
      '--write-limit <count>',
      'writes a minute for each account but a maintainer’s',
      count,
      USUAL_LIMITS.writes,
    )
    .action(async (_own, command: Command) => {
      await (await import('./serve.ts')).runServe(flags<ServeOptions>(command));
    });

  addRecordCommands(program);

  program
    .command('search')
    .description('search the catalog')
    .argument('<query...>', 'the words to look for')
    .option('--index <index>', 'headings or keywords', 'headings')
    .option('--type <type>', 'only entities of this type, such as work or person')
    .option('--lang <tag>', 'the language or script in which to show headings')
    .option('--limit <count>', 'how many results to give, up to 200')
    .option('--cursor <next>', 'go on from an earlier answer')
    .option('--json', 'answer as /api/search does')
    .action(async (words: string[], _own, command: Command) => {
      await (await import('./search.ts')).runSearch(words.join(' '), flags<SearchFlags>(command));
    });

  addHeadingCommands(program);
  addUserCommands(program);

  program
    .command('rebuild')
    .description('replay the log into fresh projections')
    .action(async (_own, command: Command) => {
      await (await import('./maintain.ts')).runRebuild(flags(command));
    });
  program
    .command('verify')
    .description('check the log, and that the projections equal a replay')
    .action(async (_own, command: Command) => {
      await (await import('./maintain.ts')).runVerify(flags(command));
    });
  program
    .command('backup <file>')
    .description('copy the changes, accounts and drafts to a file, even while servers run')
    .action(async (file: string, _own, command: Command) => {
      await (await import('./backup.ts')).runBackup(file, flags(command));
    });
  program
    .command('restore <file>')
    .description('fill an empty catalog, on any store, from a backup')
    .action(async (file: string, _own, command: Command) => {
      await (await import('./backup.ts')).runRestore(file, flags(command));
    });

  return program;
}
