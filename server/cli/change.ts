// Making a change from the command line, with a maintainer's rights.
import { FULL_TRUST } from '../../events/commands/approval.ts';
import { Refusal } from '../../events/refusal.ts';
import type { ChangeRequest } from '../../events/schemas/requests.ts';
import type { Location } from '../../events/store/open.ts';
import type { ChangePreview, Written } from '../writer/answers.ts';
import { COMMAND_LINE, type Credit } from '../catalog/credit.ts';
import { perform, preview } from '../writer/perform.ts';
import { revertBatch, revertChange } from '../writer/reverts.ts';
import { counted } from '../../rules/text/counted.ts';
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

function linesOf({
  differences,
  reach,
  links,
  samples,
  clashes,
  collisions,
}: ChangePreview): string[] {
  const said = (values: ChangePreview['clashes'][number]['from']): string =>
    values.map((one) => one.targetHeading ?? one.text).join(' : ') || 'nothing';
  const becoming = ({ before, after }: { before: string | null; after: string | null }): string =>
    `${before ?? 'Nothing'} -> ${after ?? 'nothing'}`;
  return [
    ...differences.filter(({ before, after }) => before !== after).map(becoming),
    `This changes ${counted(reach, 'other heading')}, and shows in ${counted(links, 'linked description')}.`,
    ...samples.map((one) => `  ${becoming(one)}`),
    ...(reach > samples.length ? [`  and ${reach - samples.length} more`] : []),
    ...clashes.map(
      ({ element, from, into }) => `Clash in ${element}: ${said(from)}, against ${said(into)}`,
    ),
    ...collisions.map(({ heading, outcome }) => `Two works would be ${heading}: ${outcome}`),
    'This was a dry run, so nothing was changed.',
  ];
}

function tell(result: Written | ChangePreview, { json }: ChangeFlags): void {
  if (json) console.log(JSON.stringify(result));
  else if ('preview' in result) console.log(linesOf(result).map(printable).join('\n'));
  else console.log(`Made change ${result.change}.`);
}

export function runChange(request: ChangeRequest, flags: ChangeFlags): Promise<void> {
  const asking = { request, trust: FULL_TRUST, credit: creditIn(flags) };
  return withCatalog(flags, async (catalog) =>
    tell(await (flags.dryRun ? preview : perform)(catalog, asking), flags),
  );
}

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
