import { InvalidArgumentError, Option, type Command } from 'commander';
import { isReading, READINGS, type Reading } from '../../formats/spreadsheet/readings.ts';
import { ENTITY_TYPES } from '../../rules/entity.ts';
import type { ExportFlags } from './export.ts';
import { address, flags } from './flags.ts';
import { examples, table } from './help.ts';
import type { ImportFlags } from './import.ts';
import type { RegroupFlags } from './regroup.ts';
import type { SearchFlags } from './search.ts';

const FORMATS = {
  marc: 'ISO 2709',
  marcxml: 'MARCXML',
  mrk: 'MarcEdit text',
  marcjson: 'MARC-in-JSON',
  csv: 'a spreadsheet, with a row for each manifestation',
  turtle: 'RDF in Turtle',
  jsonld: 'RDF in JSON-LD',
  groups: 'the works and expressions of every record, as JSON Lines',
  events: 'the whole log, as JSON Lines',
};

const TYPES = `one or more of these, with commas between: ${ENTITY_TYPES.join(', ')}; or creator or subject for any of that kind`;

/** A header may have an equals sign of its own, and a reading never has. */
function column(text: string, earlier: Record<string, Reading> = {}): Record<string, Reading> {
  const [, header, reading = ''] = /^(.+)=\s*(.+?)\s*$/s.exec(text) ?? [];
  if (header && isReading(reading)) return { ...earlier, [header]: reading };
  const readings = Object.keys(READINGS).join(', ');
  throw new InvalidArgumentError(`Give a header, “=” and one of these: ${readings}.`);
}

export function addRecordCommands(program: Command): void {
  program
    .command('import')
    .summary('import MARC records or spreadsheets')
    .description(
      'import MARC 21 or UNIMARC bibliographic, authority and holdings records, or spreadsheets, as one batch. If it is cut short, run it again',
    )
    .argument(
      '<file...>',
      'ISO 2709, MARCXML, MarcEdit text, MARC-in-JSON, Aleph sequential, RIS, an Excel workbook, CSV or TSV, gzipped or not; - is standard input',
    )
    .option('--source <name>', 'the library that they come from, in place of 003 and 040')
    .option('--column <header=reading>', 'how to read a spreadsheet’s column; repeatable', column)
    .option('--delete', 'withdraw the records that a MARC file or a list of numbers names')
    .option('--dry-run', 'read and count, and show how each column is read, but change nothing')
    .option('--json', 'report in JSON, with every warning')
    .addHelpText(
      'after',
      examples(
        'import records.mrc more.xml.gz --source "Town Library"',
        'import books.xlsx --column Writer=author --column Borrower=private-note --dry-run',
        'import --delete numbers.txt',
      ),
    )
    .action(async (files: string[], _own, command: Command) => {
      await (await import('./import.ts')).runImport(files, flags<ImportFlags>(command));
    });

  program
    .command('regroup')
    .summary('bring imported records up to date with today’s matching')
    .description(
      'apply today’s mapping and matching to the records already imported, as one batch that can be reverted. What people have decided stands',
    )
    .option('--dry-run', 'report what would change, but change nothing')
    .option('--json', 'report in JSON')
    .addHelpText('after', examples('regroup --dry-run', 'regroup'))
    .action(async (_own, command: Command) => {
      await (await import('./regroup.ts')).runRegroup(flags<RegroupFlags>(command));
    });

  program
    .command('export')
    .description('write records out: all of them, those of a search, or those under one entity')
    .addOption(
      new Option('--format <format>', 'what to write (required)')
        .choices(Object.keys(FORMATS))
        .makeOptionMandatory(),
    )
    .option('--authorities', 'in MARC, authority records in place of bibliographic ones')
    .option('--holdings', 'in MARC, imported holdings records in place of bibliographic ones')
    .option('--query <words>', 'only what is under the results of this search')
    .option('--index <index>', 'where --query looks: headings (the default) or keywords')
    .option('--type <type>', `what --query looks for: ${TYPES}`)
    .option('--entity <id>', 'only what is under this description, name or subject')
    .addOption(
      new Option('--url <url>', 'the catalog’s address in RDF; else that of the last server run')
        .env('COLLOCATE_URL')
        .argParser(address),
    )
    .option('--public', 'leave out what a visitor may not see')
    .option('--out <file>', 'write to a file in place of standard output')
    .addHelpText('after', table('Formats', Object.entries(FORMATS)))
    .addHelpText(
      'after',
      examples(
        'export --format marc --out catalog.mrc',
        'export --format csv --query "austen emma"',
        'export --format turtle --url https://catalog.example.org --out catalog.ttl',
      ),
    )
    .action(async (_own, command: Command) => {
      await (await import('./export.ts')).runExport(flags<ExportFlags>(command));
    });

  program
    .command('search')
    .description('search the catalog, and list headings in filing order')
    .argument('<query...>', 'the words to look for')
    .option('--index <index>', 'headings, or keywords for whole descriptions', 'headings')
    .option('--type <type>', TYPES)
    .option(
      '--lang <tag>',
      'the language or script in which to show headings, such as fr or ru-Latn',
    )
    .option('--limit <count>', 'how many results to give, up to 200; by default 50')
    .option('--cursor <next>', 'go on from an earlier answer')
    .option('--json', 'answer in JSON as /api/search does, with each entity’s id')
    .addHelpText(
      'after',
      examples(
        'search austen emma',
        'search whales --index keywords --limit 10',
        'search twain --type person --json',
      ),
    )
    .action(async (words: string[], _own, command: Command) => {
      await (await import('./search.ts')).runSearch(words.join(' '), flags<SearchFlags>(command));
    });
}
