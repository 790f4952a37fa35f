// The copies of a record that has too many for one change, an instalment at a time.
import type { Copies } from '../../../rules/incoming/description.ts';
import type { Intake } from './intake.ts';
import type { Linker } from './linker.ts';
import { Placing } from './placing.ts';
import type { Revision } from './revision.ts';
import type { Placed } from './supplying.ts';

const keyOf = (source: string, digest: string): string => `continued|${source}|${digest}`;

export function expectCopies(intake: Intake, source: string, digest: string, id: string): void {
  intake.group(keyOf(source, digest), id);
}

/** The manifestation that awaits a record's instalments. None does if the record was rejected. */
export const awaiting = (
  view: Pick<Intake, 'grouped'>,
  source: string,
  digest: string,
): string | undefined => view.grouped(keyOf(source, digest))[0];

export function placeCopies(
  linker: Linker,
  { of, copies }: Copies,
  source: string,
  revision?: Revision,
): Placed {
  const placing = new Placing(linker, revision, awaiting(linker.intake, source, of));
  placing.shelve(copies, []);
  return placing.finish('the record that carries these copies');
}
