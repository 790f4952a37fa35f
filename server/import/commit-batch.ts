// The last stages of an import: its records become changes, which are projected meanwhile.
import { setImmediate } from 'node:timers/promises';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import { authorityIn } from '../../formats/marc/mapping/authorities.ts';
import { describe } from '../../formats/marc/mapping/describe.ts';
import { holdingsIn } from '../../formats/marc/mapping/holdings.ts';
import { copiesIn } from '../../formats/marc/mapping/instalments.ts';
import type { Authority, IncomingEntity } from '../../rules/incoming/description.ts';
import { incomingHeading } from '../../rules/incoming/heading.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit } from '../catalog/credit.ts';
import { sourceRecord } from '../catalog/source-records.ts';
import { describedBy, type Described } from './authorities/described.ts';
import { importRecords, type Content, type Incoming } from './commit/build-change.ts';
import { importContext } from './commit/context.ts';
import { headingsFirst } from './commit/headings-first.ts';
import { HeldRecords } from './commit/held-records.ts';
import { UNDER_ANOTHER_HEADING } from './commit/place-authority.ts';
import { AWAITING } from './commit/place-holdings.ts';
import { groundsOf } from './commit/record-update.ts';
import type { Matches } from './match/match-records.ts';
import type { Pipeline } from './project/pipeline.ts';
import { isStray } from './read/instalments.ts';
import type { Report } from './report.ts';
import type { Staged } from './staging/staged-records.ts';

const MOST_RECORDS_A_CHANGE = 250;

export interface Batch {
  catalog: Catalog;
  credit: Credit;
  /** The catalog's headings that this import cancels. */
  cancelled: ReadonlySet<string>;
  described?: Described | undefined;
  matches: Matches;
  pipeline: Pipeline;
  report: Report;
  /** Told of each so many records that have been dealt with. */
  advance: (records: number) => void;
}

/** A heading that is being cancelled must not be taken over by the record that replaces it. */
function withoutCancelled(authority: Authority, cancelled: ReadonlySet<string>): Authority {
  if (cancelled.size === 0) return authority;
  const isLive = (form: IncomingEntity): boolean => !cancelled.has(incomingHeading(form));
  return { ...authority, distinctive: authority.distinctive.filter(isLive) };
}

function contentOf(staged: Staged, { matches, cancelled, described }: Batch): Content {
  const { kind, marc, source } = staged.record;
  if (kind === 'authority') {
    const authority = withoutCancelled(authorityIn(marc)!, cancelled);
    const known = describedBy(authority, described);
    return known ? { ...authority, heading: { ...authority.heading, known } } : authority;
  }
  if (kind === 'holdings') return holdingsIn(marc, source);
  return kind === 'copies' ? copiesIn(marc) : matches.of(staged);
}

const groupsAlike = (...versions: Incoming['record'][]): boolean =>
  new Set(versions.map((record) => groundsOf(describe(record.marc, record)))).size === 1;

/** The reasons that leave something for a cataloger to do, by how they end. */
const WARNINGS: Record<string, string> = {
  [AWAITING]:
    'No one bibliographic record has the number in its 004. Its items are kept, and join that record when it is imported.',
  [UNDER_ANOTHER_HEADING]:
    'The catalog has this under another heading, and keeps it. The record’s heading is added as a variant.',
};

/** An instalment of a record's copies is no record of the file. */
const isCounted = ({ record }: Pick<Staged, 'record'>): boolean => record.kind !== 'copies';

/** Thrown to leave a decision that turns out to have nothing to write. */
class NothingNew extends Error {}
/** Thrown to leave one that needs more of the catalog than a lookahead knows. */
class TooFarAhead extends Error {}

/** Tells whether that has left less for the record's own change. */
async function commitHeadings(incoming: Incoming, batch: Batch): Promise<boolean> {
  const { catalog, credit, matches, pipeline, report } = batch;
  try {
    await catalog.commitOn(pipeline, credit, (view) => {
      const decision = headingsFirst(() => importContext(view, matches, newId), incoming);
      if (!decision) throw new NothingNew();
      return decision;
    });
  } catch (error) {
    const refused = error instanceof Refusal && error.kind !== 'unavailable';
    if (refused || error instanceof NothingNew) return false;
    throw error;
  }
  report.batch = credit.batch!;
  return true;
}

/**
 * Commits one change made from the first of these records, and gives how many of them that dealt
 * with. If the change is refused it tries fewer, down to the one record that is the cause.
 */
async function commitSome(waiting: Staged[], batch: Batch): Promise<number> {
  const { catalog, credit, matches, report, pipeline } = batch;
  let fresh: (Incoming & { place: number })[] = [];
  let [taken, considered] = [0, waiting.length];
  try {
    const { change } = await catalog.commitOn(pipeline, credit, async (view) => {
      [fresh, considered] = [[], waiting.length];
      const held = new HeldRecords(view);
      for (const [place, one] of waiting.entries()) {
        const { record } = one;
        if (held.find(record)) continue;
        const known = (one.replaces !== null && view.record(one.replaces)) || 'new';
        if (view.ahead > 0 && (known !== 'new' || record.kind === 'copies')) {
          if (fresh.length === 0) throw new TooFarAhead();
          considered = place;
          break;
        }
        if (known === 'new' && isStray(view, record)) {
          // Its record may be in this very change.
          if (fresh.length === 0) continue;
          considered = place;
          break;
        }
        const replaces = known === 'new' ? undefined : await sourceRecord(catalog.store, known);
        fresh.push({
          place,
          record: { ...record, harvestedAs: record.harvestedAs ?? replaces?.harvestedAs },
          replaces,
          content: () => contentOf(one, batch),
          groupsAlike: () => groupsAlike(replaces!, record),
        });
      }
      if (fresh.length === 0) throw new NothingNew();
      return importRecords(importContext(view, matches, newId), fresh);
    });
    for (const event of change.events) {
      if (event.type !== 'record-imported') continue;
      const origin = waiting[fresh[taken++]!.place]!;
      const ending = Object.keys(WARNINGS).find((one) =>
        event.record.grouping.reason.endsWith(one),
      );
      if (ending) report.warn(origin, WARNINGS[ending]!);
    }
    report.batch = credit.batch!;
  } catch (error) {
    if (error instanceof TooFarAhead) return 0;
    if (error instanceof Refusal && error.kind !== 'unavailable') {
      if (waiting.length > 1) return commitSome(waiting.slice(0, waiting.length >> 1), batch);
      if (error.kind === 'too-large' && (await commitHeadings(fresh[0]!, batch))) return 0;
      const tooLarge = 'With its description it is larger than the 1 MB that one change can hold.';
      report.reject(waiting[0]!, error.kind === 'too-large' ? tooLarge : error.message);
      return 1;
    }
    if (!(error instanceof NothingNew)) throw error;
  }
  const written = fresh.slice(0, taken).filter(isCounted);
  for (const { replaces } of written) report[replaces ? 'updated' : 'created']++;
  const dealtWith = fresh[taken]?.place ?? considered;
  report.unchanged += waiting.slice(0, dealtWith).filter(isCounted).length - written.length;
  return dealtWith;
}

/** Commits records in their order, as many to a change as fit. */
export async function commitRecords(records: Iterable<Staged>, batch: Batch): Promise<void> {
  const waiting: Staged[] = [];
  const commit = async (): Promise<void> => {
    // Committing never waits on the event loop, so nothing else would be heard until the end.
    await setImmediate();
    batch.advance(waiting.splice(0, await commitSome(waiting, batch)).filter(isCounted).length);
  };
  for (const staged of records) if (waiting.push(staged) >= MOST_RECORDS_A_CHANGE) await commit();
  while (waiting.length > 0) await commit();
}
