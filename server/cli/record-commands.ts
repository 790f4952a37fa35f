import { Option, type Command } from 'commander';
import type { ExportFlags } from './export.ts';
import { flags } from './flags.ts';
import type { ImportFlags } from './import.ts';

export function addRecordCommands(program: Command): void {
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
}
