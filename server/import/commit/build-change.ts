// Makes one change of as many records as fit in it.
import type { Decision } from '../../../events/commands/decision.ts';
import type { CatalogEvent, SourceRecord } from '../../../events/schemas/events.ts';
import type { Authority, Copies, Description } from '../../../rules/incoming/description.ts';
import type { Holdings } from '../../../rules/incoming/description.ts';
import type { ImportContext } from './context.ts';
import { placeAuthority } from './place-authority.ts';
import { placeCopies } from './place-copies.ts';
import { placeHoldings } from './place-holdings.ts';
import { placeRecord } from './place-record.ts';
import type { RecordPlan } from './plan.ts';
import { RecordUpdate } from './record-update.ts';
import type { Placed } from './statement-writer.ts';

/** A change takes records until it is about this large, well inside what the log allows. */
export const AIMED_BYTES = 600_000;

export type Received = Pick<
  SourceRecord,
  'kind' | 'source' | 'controlNumber' | 'digest' | 'marc' | 'original' | 'harvestedAs'
>;

/** What a record says and, for a bibliographic one, what matching made of it. */
export type Content =
  { description: Description; plan: RecordPlan } | Authority | Holdings | Copies;

export interface Incoming {
  record: Received;
  /** Called only for the records that fit in the change. */
  content: () => Content;
  /** The version of the record that this one replaces. */
  replaces?: SourceRecord | undefined;
  /** Whether that version said the same of its works and expressions. */
  groupsAlike?: () => boolean;
}

function place(
  context: ImportContext,
  { record, content, replaces, groupsAlike }: Incoming,
): Placed {
  const [said, { source }] = [content(), record];
  const unmoved = 'plan' in said && !!replaces && groupsAlike?.();
  const update = replaces && new RecordUpdate(context.pending, replaces, record.marc, unmoved);
  if ('plan' in said)
    return placeRecord(context, said.description, { plan: said.plan, source, update });
  if ('heading' in said) return placeAuthority(context, said, update);
  if ('copies' in said) return placeCopies(context, said, source, update);
  return placeHoldings(context.linker, said, source, update);
}

/** The events that log a version of a record. They count towards the size of the change. */
export function recordEvents(
  { pending }: ImportContext,
  record: SourceRecord,
  replaces?: SourceRecord,
): CatalogEvent[] {
  pending.size += Buffer.byteLength(JSON.stringify([record, replaces]));
  const imported = { type: 'record-imported', version: 1, record } as const;
  return replaces
    ? [{ type: 'record-withdrawn', version: 1, record: replaces }, imported]
    : [imported];
}

export function changeOf({ pending, editions }: ImportContext, records: CatalogEvent[]): Decision {
  return { kind: 'import', events: [...pending.events(), ...editions.events, ...records] };
}

/** Takes in as many of the records, from the first, as fit in one change. */
export function importRecords(context: ImportContext, records: readonly Incoming[]): Decision {
  const { pending } = context;
  const logged: CatalogEvent[] = [];
  for (const incoming of records) {
    const { record, replaces } = incoming;
    const placed = place(context, incoming);
    logged.push(
      ...recordEvents(
        context,
        { id: replaces?.id ?? pending.newId(), ...record, ...placed },
        replaces,
      ),
    );
    if (pending.size > AIMED_BYTES) break;
  }
  return changeOf(context, logged);
}
