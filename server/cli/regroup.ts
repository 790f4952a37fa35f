import type { Location } from '../../events/store/open.ts';
import { counted } from '../../rules/text/counted.ts';
import { COMMAND_LINE } from '../catalog/credit.ts';
import { regroup, type RegroupReport } from '../import/regroup/regroup.ts';
import { progressBar } from './progress-bar.ts';
import { printable } from './terminal.ts';
import { withCatalog } from './with-catalog.ts';

export interface RegroupFlags extends Location {
  dryRun?: boolean;
  json?: boolean;
}

function tell(report: RegroupReport, dryRun: boolean | undefined): void {
  const { batch, read, changed, editionsJoined, worksJoined, worksParted, namesJoined } = report;
  console.log(
    `Read ${counted(read, 'record')}: ${changed.toLocaleString('en')} ${dryRun ? 'to change' : 'changed'}.`,
  );
  if (changed > 0) {
    const joined = [
      counted(editionsJoined, 'edition'),
      counted(worksJoined, 'work'),
      counted(namesJoined, 'name'),
    ];
    console.log(
      `Joined to others: ${joined.join(', ')}. Parted from others: ${counted(worksParted, 'work')}.`,
    );
  }
  for (const sample of report.samples) console.log(printable(`  ${sample}`));
  if (dryRun) console.log('This was a dry run, so nothing was changed.');
  else if (batch) console.log(`To undo it, run: collocate revert ${batch} --summary WHY`);
}

export async function runRegroup(flags: RegroupFlags): Promise<void> {
  const bar = progressBar('Regrouping', 'records');
  const options = { author: COMMAND_LINE, dryRun: flags.dryRun, progress: bar.report };
  const report = await withCatalog(flags, (catalog) => regroup(catalog, options)).finally(() =>
    bar.stop(),
  );
  if (flags.json) console.log(JSON.stringify(report));
  else tell(report, flags.dryRun);
}
