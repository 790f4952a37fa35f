// The command line. Each command's code is loaded only when it is run.
import { Command, Option } from 'commander';
import { addBulkCommands } from './bulk-commands.ts';
import { addHeadingCommands } from './heading-commands.ts';
import { environmentOf, examples, EXIT_CODES } from './help.ts';
import { addRecordCommands } from './record-commands.ts';
import { addServeCommand } from './serve-command.ts';
import { addUpkeepCommands } from './upkeep-commands.ts';
import { addSourceCommands } from './source-commands.ts';
import { addUserCommands } from './user-commands.ts';

export function createProgram(version: string): Command {
  const program = new Command('collocate')
    .description('A collaborative cataloging wiki that shows readers works, not records.')
    // With a short flag, a value such as "-Vol. 2" anywhere on the line would be taken for it.
    .version(version, '--version', 'print the version')
    .addOption(
      new Option('--data <dir>', 'the data folder').env('COLLOCATE_DATA').default('./data'),
    )
    .addOption(
      new Option(
        '--store <url>',
        'a postgres:// or kurrentdb:// database for the log, accounts and drafts',
      ).env('COLLOCATE_STORE'),
    )
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride();

  addServeCommand(program);
  addRecordCommands(program);
  addHeadingCommands(program);
  addBulkCommands(program);
  addUserCommands(program);
  addSourceCommands(program);
  addUpkeepCommands(program);

  return program
    .addHelpText('after', examples('serve --sample', 'import records.mrc', 'search austen emma'))
    .addHelpText('after', EXIT_CODES)
    .addHelpText('after', environmentOf(program));
}
