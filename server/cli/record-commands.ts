import { Option, type Command } from 'commander';
import type { ExportFlags } from './export.ts';
import { address, flags } from './flags.ts';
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
    .description('write records out: all of them, those of a search, or those under one entity')
    .addOption(
      new Option(
        '--format <format>',
        'a form of MARC, a spreadsheet, RDF, each record’s works, or the log',
      )
        .choices([
          'marc',
          'marcxml',
          'mrk',
          'marcjson',
          'csv',
          'turtle',
          'jsonld',
          'groups',
          'events',
        ])
        .makeOptionMandatory(),
    )
    .option('--authorities', 'authority records in place of bibliographic ones')
    .option('--holdings', 'imported holdings records in place of bibliographic ones')
    .option('--query <words>', 'only what is under the results of this search')
    .option('--index <index>', 'where the search looks: headings or keywords')
    .option('--type <type>', 'search only entities of this type, such as work or person')
    .option('--entity <id>', 'only what is under this work, name or subject')
    .addOption(
      new Option('--url <url>', 'the catalog’s address in RDF; else that of the last server run')
        .env('COLLOCATE_URL')
        .argParser(address),
    )
    .option('--out <file>', 'write to a file in place of standard output')
    .action(async (_own, command: Command) => {
      await (await import('./export.ts')).runExport(flags<ExportFlags>(command));
    });
}
