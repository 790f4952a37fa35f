import type {
  Authority,
  Copies,
  Description,
  Holdings,
} from '../../../rules/incoming/description.ts';
import type { CatalogEvent, SourceRecord } from '../../../events/schemas/events.ts';
import type { CatalogView, RecordMetadata } from '../../../events/state/view.ts';
import type { Decision, NewId } from '../../../events/commands/decision.ts';
import { PendingImport } from './pending-import.ts';
import { Linker } from './linker.ts';
import { placeAuthority } from './place-authority.ts';
import { placeCopies } from './place-copies.ts';
import { placeHoldings } from './place-holdings.ts';
import { placeRecord } from './place-record.ts';
import { groupsAlike } from './regrouped.ts';
import { RecordUpdate } from './record-update.ts';
import type { Placed } from './statement-writer.ts';
import type { Teaching } from './teaching.ts';

/** A change takes records until it is about this large, well inside what the log allows. */
const AIMED_BYTES = 600_000;

export type Received = Pick<
  SourceRecord,
  'kind' | 'source' | 'controlNumber' | 'digest' | 'marc' | 'original'
>;

export interface Incoming {
  record: Received;
  /** Called only for the records that fit in the change. */
  describe: () => Description | Authority | Holdings | Copies;
  /** The same for the version that it replaces. */
  describeReplaced?: () => Description | Authority | Holdings | Copies;
  /** The version of the record that this one replaces. */
  replaces?: SourceRecord | undefined;
}

/**
 * Whether the catalog has a record already, and if not, which one it replaces. `siblings` are the
 * digests of all the records of the import that share its kind, source and control number.
 */
export function recognize(
  view: CatalogView,
  { kind, source, controlNumber, digest }: Omit<Received, 'marc'>,
  siblings: readonly string[],
): 'unchanged' | 'new' | RecordMetadata {
  const held = view
    .records(source, controlNumber ?? digest)
    .filter((one) => one.kind === (kind ?? null));
  const digests = new Set(held.map((record) => record.digest));
  if (digests.has(digest)) return 'unchanged';
  const [superseded, another] = held.filter((record) => !siblings.includes(record.digest));
  const alone = siblings.every((sibling) => sibling === digest || digests.has(sibling));
  return superseded && !another && alone ? superseded : 'new';
}

function place(linker: Linker, { record, describe, describeReplaced, replaces }: Incoming): Placed {
  const said = describe();
  const before = replaces && 'evidence' in said ? describeReplaced?.() : undefined;
  const unmoved =
    !!before && 'evidence' in before && 'evidence' in said && groupsAlike(before, said);
  const update = replaces && new RecordUpdate(linker.pending, replaces, record.marc, unmoved);
  if ('evidence' in said) return placeRecord(linker, said, record.source, update);
  if ('heading' in said) return placeAuthority(linker, said, update);
  if ('copies' in said) return placeCopies(linker, said, record.source, update);
  return placeHoldings(linker, said, record.source, update);
}

/** Takes in as many of the records, from the first, as fit in one change. */
export function importRecords(
  view: CatalogView,
  input: { records: readonly Incoming[]; teaching: Teaching },
  newId: NewId,
): Decision {
  const pending = new PendingImport(view, newId);
  const linker = new Linker(pending, input.teaching);
  const logged: CatalogEvent[] = [];
  for (const incoming of input.records) {
    const { record, replaces } = incoming;
    const placed = place(linker, incoming);
    const imported = { id: replaces?.id ?? newId(), ...record, ...placed };
    if (replaces) logged.push({ type: 'record-withdrawn', version: 1, record: replaces });
    logged.push({ type: 'record-imported', version: 1, record: imported });
    pending.size += Buffer.byteLength(JSON.stringify([imported, replaces]));
    if (pending.size > AIMED_BYTES) break;
  }
  return { kind: 'import', events: [...pending.events(), ...logged] };
}
