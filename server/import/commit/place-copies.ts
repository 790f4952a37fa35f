// The copies of a record that has too many for one change, an instalment at a time.
import type { Copies } from '../../../rules/incoming/description.ts';
import type { PendingImport } from './pending-import.ts';
import type { ImportContext } from './context.ts';
import { ManifestationWriter } from './manifestation-writer.ts';
import type { RecordUpdate } from './record-update.ts';
import type { Placed } from './statement-writer.ts';

const keyOf = (source: string, digest: string): string => `continued|${source}|${digest}`;

export function expectCopies(
  pending: PendingImport,
  source: string,
  digest: string,
  id: string,
): void {
  pending.group(keyOf(source, digest), id);
}

/** The manifestation that awaits a record's instalments. None does if the record was rejected. */
export const awaiting = (
  view: Pick<PendingImport, 'grouped'>,
  source: string,
  digest: string,
): string | undefined => view.grouped(keyOf(source, digest))[0];

export function placeCopies(
  context: ImportContext,
  { of, copies }: Copies,
  source: string,
  update?: RecordUpdate,
): Placed {
  const writer = new ManifestationWriter(context, update, awaiting(context.pending, source, of));
  writer.shelve(copies, []);
  return writer.finish('the record that carries these copies');
}
