import { accessSync, constants, createReadStream, statSync } from 'node:fs';
import { Refusal } from '../../events/refusal.ts';
import type { Location } from '../../events/store/open.ts';
import type { Reading } from '../../formats/spreadsheet/readings.ts';
import { COMMAND_LINE } from '../catalog/credit.ts';
import type { Sheet } from '../import/answers.ts';
import { importFiles } from '../import/import-files.ts';
import type { Report } from '../import/report.ts';
import type { Source } from '../import/read/read-files.ts';
import { compileLightly } from './compiler-flags.ts';
import { EXIT } from './exit-codes.ts';
import { giveWayToServer } from './priority.ts';
import { progressBar } from './progress-bar.ts';
import { counted } from '../../rules/text/counted.ts';
import { printable } from './terminal.ts';
import { withCatalog } from './with-catalog.ts';

export interface ImportFlags extends Location {
  source?: string;
  column?: Record<string, Reading>;
  delete?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

const MOST_WARNINGS = 20;

function sourceFor(name: string): Source {
  if (name === '-') return { name: 'standard input', open: () => process.stdin };
  let cause: string | undefined;
  try {
    accessSync(name, constants.R_OK);
    if (statSync(name).isDirectory()) cause = 'is a folder. Name the files in it';
  } catch (error) {
    const denied = (error as NodeJS.ErrnoException).code === 'EACCES';
    cause = denied ? 'cannot be read: permission denied' : 'was not found: there is no such file';
  }
  if (cause) throw new Refusal('invalid', `${name} ${cause}. Nothing was imported.`);
  return { name, open: () => createReadStream(name) };
}

function tellColumns({ file, name, program, columns }: Sheet): void {
  const about = [name && `sheet “${name}”`, program && `an export of ${program}`].filter(Boolean);
  console.log(printable(`Columns of ${[file, ...about].join(', ')}:`));
  const width = Math.max(...columns.map(({ header }) => header.length));
  for (const { header, reading, understood, chosen, exposed } of columns) {
    const remark = chosen ? 'chosen' : exposed ? 'looks private' : !understood && 'not understood';
    console.log(printable(`  ${header.padEnd(width)}  ${reading}${remark ? ` (${remark})` : ''}`));
  }
}

function tell(report: Report, dryRun: boolean | undefined): void {
  let warnings = 0;
  for (const { file, record, severity, message } of report.problems) {
    if (severity === 'warning' && ++warnings > MOST_WARNINGS) continue;
    const what = severity === 'error' ? 'rejected' : severity;
    console.error(
      printable(`${file}${record > 0 ? `, record ${record}` : ''}: ${what}: ${message}`),
    );
  }
  if (warnings > MOST_WARNINGS) {
    console.error(`${counted(warnings - MOST_WARNINGS, 'more warning')}; --json lists them all.`);
  }
  if (dryRun) report.sheets.forEach(tellColumns);
  const counts = (['created', 'updated', 'unchanged', 'withdrawn', 'skipped', 'rejected'] as const)
    .filter((outcome) => report[outcome] > 0 || (outcome !== 'withdrawn' && outcome !== 'skipped'))
    .map((outcome) => `${report[outcome].toLocaleString('en')} ${outcome}`);
  console.log(`Read ${counted(report.read, 'record')}: ${counts.join(', ')}.`);
  if (report.proposals > 0)
    console.log(`Proposed ${counted(report.proposals, 'change')} of heading, for a reviewer.`);
  if (report.privateFields > 0) {
    const records = counted(report.recordsWithPrivateFields, 'record');
    console.log(
      `Only catalogers see ${counted(report.privateFields, 'private field')} in ${records}.`,
    );
  }
  if (dryRun) console.log('This was a dry run, so nothing was changed.');
}

export async function runImport(names: string[], flags: ImportFlags): Promise<void> {
  const files = names.map(sourceFor);
  giveWayToServer(flags);
  compileLightly();
  const bar = progressBar('Importing', 'records');
  const { source, dryRun, column: columns } = flags;
  const reading = { source, columns, delete: flags.delete };
  const options = {
    ...reading,
    author: COMMAND_LINE,
    dryRun,
    progress: bar.report,
    threaded: true,
  };
  const report = await withCatalog(flags, (catalog) =>
    importFiles(catalog, files, options),
  ).finally(() => bar.stop());
  if (flags.json) console.log(JSON.stringify(report));
  else tell(report, dryRun);
  if (report.rejected > 0) process.exitCode = EXIT.someRejected;
}
