import type { Command } from 'commander';
import { flags } from './flags.ts';
import { examples } from './help.ts';

export function addUpkeepCommands(program: Command): void {
  program
    .command('rebuild')
    .description('replay the log into fresh projections')
    .addHelpText('after', examples('rebuild'))
    .action(async (_own, command: Command) => {
      await (await import('./maintain.ts')).runRebuild(flags(command));
    });
  program
    .command('prepare-upgrade')
    .description('build this release’s projections beside a running server of an earlier one')
    .addHelpText('after', examples('prepare-upgrade'))
    .action(async (_own, command: Command) => {
      await (await import('./prepare-upgrade.ts')).runPrepareUpgrade(flags(command));
    });
  program
    .command('verify')
    .description('check the log’s hash chain, and that the projections equal a replay')
    .addHelpText('after', examples('verify'))
    .action(async (_own, command: Command) => {
      await (await import('./maintain.ts')).runVerify(flags(command));
    });
  program
    .command('backup')
    .argument('<file>', 'the file to write; one that is there is replaced')
    .description('copy the changes, accounts and drafts to a file, even while servers run')
    .option('--erase-suppressed', 'leave out the suppressed text, under a new hash chain')
    .addHelpText(
      'after',
      examples('backup catalog.backup', 'backup clean.backup --erase-suppressed'),
    )
    .action(async (file: string, _own, command: Command) => {
      await (await import('./backup.ts')).runBackup(file, flags(command));
    });
  program
    .command('restore')
    .argument('<file>', 'a file that backup wrote')
    .description('fill an empty catalog, on any store, from a backup')
    .addHelpText(
      'after',
      examples(
        'restore catalog.backup --data new-data',
        'restore catalog.backup --data new-data --store postgres://localhost/catalog',
      ),
    )
    .action(async (file: string, _own, command: Command) => {
      await (await import('./backup.ts')).runRestore(file, flags(command));
    });
}
