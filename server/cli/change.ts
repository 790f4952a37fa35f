// Making a change from the command line, with a maintainer's rights.
import { FULL_TRUST } from '../../events/commands/approval.ts';
import { Refusal } from '../../events/refusal.ts';
import type { ChangeRequest } from '../../events/schemas/requests.ts';
import type { Location } from '../../events/store/open.ts';
import type { ChangePreview, Written } from '../writer/answers.ts';
import { progressOf, warningsIn } from '../../projections/queries/batches.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { COMMAND_LINE, type Credit } from '../catalog/credit.ts';
import { finishBatch } from '../writer/batch-steps.ts';
import { perform, preview, type WriteRequest } from '../writer/perform.ts';
import { revertBatch, revertChange } from '../writer/reverts.ts';
import { counted } from '../../rules/text/counted.ts';
import { EXIT } from './exit-codes.ts';
import { previewLines, warningLine } from './preview-lines.ts';
import { progressBar } from './progress-bar.ts';
import { printable } from './terminal.ts';
import { withCatalog } from './with-catalog.ts';

export interface ChangeFlags extends Location {
  summary?: string;
  dryRun?: boolean;
  json?: boolean;
}

export interface RevertFlags extends ChangeFlags {
  keepLater?: boolean;
}

const creditIn = ({ summary = '' }: ChangeFlags): Credit => ({
  authors: [COMMAND_LINE],
  summary: summary.trim(),
});

function tell(result: Written | ChangePreview, { json }: ChangeFlags): void {
  if (json) console.log(JSON.stringify(result));
  else if ('preview' in result) console.log(previewLines(result).map(printable).join('\n'));
  else console.log(`Made change ${result.change}.`);
}

async function finish(catalog: Catalog, batch: string, { json }: ChangeFlags): Promise<void> {
  if (progressOf(catalog.view(), batch).state === 'interrupted')
    console.error(`If this is cut short, the rest is done by: collocate resume ${batch}`);
  const bar = progressBar('Changing');
  const progress = await finishBatch(catalog, batch, bar.report).finally(() => bar.stop());
  if (json) console.log(JSON.stringify(progress));
  else {
    const { warnings } = catalog.read((reader) => warningsIn(reader, batch, { limit: Infinity }));
    for (const one of warnings) console.error(printable(warningLine(one)));
    const passed = progress.warnings > 0 ? `, passing over ${progress.warnings}` : '';
    console.log(`Made batch ${batch}${passed}.`);
  }
  if (progress.warnings > 0) process.exitCode = EXIT.someRejected;
}

export function runWrite(
  requestIn: (catalog: Catalog) => Omit<WriteRequest, 'trust'>,
  flags: ChangeFlags,
): Promise<void> {
  return withCatalog(flags, async (catalog) => {
    const write = { ...requestIn(catalog), trust: FULL_TRUST, credit: creditIn(flags) };
    if (flags.dryRun) return tell(await preview(catalog, write), flags);
    const written = await perform(catalog, write);
    return written.batch ? finish(catalog, written.batch, flags) : tell(written, flags);
  });
}

export const runChange = (request: ChangeRequest, flags: ChangeFlags): Promise<void> =>
  runWrite(() => ({ request }), flags);

export const runResume = (batch: string, flags: ChangeFlags): Promise<void> =>
  withCatalog(flags, (catalog) => finish(catalog, batch, flags));

function withAdvice(error: unknown): never {
  if (!(error instanceof Refusal) || error.details.change === undefined) throw error;
  const { change, conflictCount, claimant } = error.details;
  const advice = [
    `The change in the way is ${change}.`,
    conflictCount &&
      `Add --keep-later to keep the later work in ${counted(conflictCount, 'place')} and revert the rest.`,
    claimant &&
      'Revert it first, or give a qualifier on the page of the change that you are reverting.',
  ];
  throw new Refusal(error.kind, [printable(error.message), ...advice].filter(Boolean).join('\n'));
}

export function runRevert(id: string, flags: RevertFlags): Promise<void> {
  const { dryRun = false, keepLater } = flags;
  const input = { id, credit: creditIn(flags), preview: dryRun, resolution: { keepLater } };
  return withCatalog(flags, async (catalog) => {
    const revert = catalog.view().batch(id).length > 0 ? revertBatch : revertChange;
    tell(await revert(catalog, input).catch(withAdvice), flags);
  });
}
