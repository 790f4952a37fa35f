// The commands and their flags. Each command's code is loaded only when it is run.
import { Command, InvalidArgumentError, Option } from 'commander';
import type { Location } from '../../events/store/open.ts';
import { ROLES, type Role } from '../accounts/roster.ts';
import type { ServeOptions } from '../serve.ts';
import type { ExportFlags } from './export.ts';
import type { ImportFlags } from './import.ts';
import type { SearchFlags } from './search.ts';

function port(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}

function address(text: string): URL {
  if (/^https?:\/\/[^/]+\/?$/.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError('Give a scheme and a host alone, such as https://example.org.');
}

/** A command's own flags, with those that say where the catalog is. */
const flags = <Flags>(command: Command): Flags & Location =>
  command.optsWithGlobals<Flags & Location>();

export function createProgram(): Command {
  const program = new Command('collocate')
    .description('A collaborative cataloging wiki that shows readers works, not records.')
    .addOption(
      new Option('--data <dir>', 'the data folder').env('COLLOCATE_DATA').default('./data'),
    )
    .addOption(new Option('--store <url>', 'where the log is kept').env('COLLOCATE_STORE'))
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride();

  program
    .command('serve')
    .description('run the wiki')
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option('--port <port>', 'the port to listen on; 0 takes any free one', port, 3000)
    .option('--sample', 'fill an empty catalog with the sample')
    .option('--url <url>', 'the public address, when a proxy stands in front', address)
    .action(async (_own, command: Command) => {
      await (await import('./serve.ts')).runServe(flags<ServeOptions>(command));
    });

  program
    .command('import')
    .description('import MARC 21 bibliographic records as one batch')
    .argument('<file...>', 'ISO 2709 or MARCXML, gzipped or not; - is standard input')
    .option('--source <name>', 'the library that they come from, in place of 003 and 040')
    .option('--dry-run', 'read and count, but change nothing')
    .option('--json', 'report in JSON')
    .action(async (files: string[], _own, command: Command) => {
      await (await import('./import.ts')).runImport(files, flags<ImportFlags>(command));
    });

  program
    .command('export')
    .description('write the catalog out as JSON Lines')
    .addOption(
      new Option('--format <format>', 'each record’s works, or the whole log')
        .choices(['groups', 'events'])
        .makeOptionMandatory(),
    )
    .option('--out <file>', 'write to a file in place of standard output')
    .action(async (_own, command: Command) => {
      await (await import('./export.ts')).runExport(flags<ExportFlags>(command));
    });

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
    .action(async (name: string, _own, command: Command) => {
      await (await import('./user.ts')).printToken(name, flags(command));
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

  return program;
}
