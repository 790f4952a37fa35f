// Applies today's mapping and matching to the records that the catalog has, and appends the
// difference as one batch.
import { setImmediate } from 'node:timers/promises';
import type { Decision } from '../../../events/commands/decision.ts';
import { newId } from '../../../events/ids.ts';
import { Refusal } from '../../../events/refusal.ts';
import type { CatalogEvent, SourceRecord } from '../../../events/schemas/events.ts';
import { PendingState } from '../../../events/state/pending.ts';
import { holdingsIn } from '../../../formats/marc/mapping/holdings.ts';
import { inScratchFolder } from '../../../projections/database/scratch.ts';
import type { Progress } from '../../../projections/projector/replay.ts';
import type { Snapshot } from '../../../projections/state/snapshot.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import type { Credit } from '../../catalog/credit.ts';
import { AIMED_BYTES, changeOf, recordEvents } from '../commit/build-change.ts';
import { importContext } from '../commit/context.ts';
import { placeHoldings } from '../commit/place-holdings.ts';
import { placeRecord } from '../commit/place-record.ts';
import { CatalogLookup } from '../match/catalog-lookup.ts';
import { Matches } from '../match/match-records.ts';
import { StagedRecords, type Staged } from '../staging/staged-records.ts';
import { Decisions } from './decisions.ts';
import { Leftovers } from './leftovers.ts';
import { loggedRecords } from './logged-records.ts';
import { RecordRegrouping } from './record-regrouping.ts';
import { stageAgain } from './stage-again.ts';
import { Tally, type RegroupReport } from './tally.ts';
import { redirection, withdrawals } from './tidy.ts';

export type { RegroupReport };

export interface RegroupOptions {
  author: string;
  dryRun?: boolean | undefined;
  /** Told how many records have been placed again. It starts afresh when they are checked. */
  progress?: Progress | undefined;
  /** The id of its batch, if that has been chosen. */
  batch?: string | undefined;
}

interface Run extends RegroupOptions {
  catalog: Catalog;
  credit: Credit;
  tally: Tally;
}

const MOST_A_CHANGE = 200;
/** Withdrawing one record's summary makes room for another's, so a second round may have work to do. */
const MOST_ROUNDS = 4;

/** A change, how many of the items it deals with, and what to do once it is made. */
type Step<Item> = (
  view: Snapshot,
  items: Item[],
) => Decision & { taken: number; made?: () => void };

/** Thrown to leave a decision that turns out to have nothing to write. */
class NothingToWrite extends Error {}

/** Gives how many of the items were dealt with. One whose change is refused is left as it is. */
async function commitSome<Item>(run: Run, items: Item[], step: Step<Item>): Promise<number> {
  let last: ReturnType<Step<Item>> | undefined;
  try {
    await run.catalog.commit(run.credit, (view) => {
      const { kind, events } = (last = step(view, items));
      if (events.length === 0 || run.dryRun) throw new NothingToWrite();
      return { kind, events };
    });
    run.tally.changes++;
  } catch (error) {
    if (error instanceof Refusal && error.kind !== 'unavailable') {
      if (items.length > 1) return commitSome(run, items.slice(0, items.length >> 1), step);
      return (run.tally.refuse(error.message), 1);
    }
    if (!(error instanceof NothingToWrite)) throw error;
  }
  last!.made?.();
  return last!.taken;
}

async function commitAll<Item>(
  run: Run,
  items: Iterable<Item> | AsyncIterable<Item>,
  step: Step<Item>,
  advance?: (count: number) => void,
): Promise<void> {
  const waiting: Item[] = [];
  const commit = async (): Promise<void> => {
    await setImmediate();
    const { length } = waiting.splice(0, await commitSome(run, waiting, step));
    advance?.(length);
  };
  for await (const item of items) if (waiting.push(item) >= MOST_A_CHANGE) await commit();
  while (waiting.length > 0) await commit();
}

function placeAgain({ tally }: Run, matches: Matches): Step<Staged | SourceRecord> {
  return (view, records) => {
    const [context, decisions] = [
      importContext(view, matches, newId, true),
      new Decisions(view.db),
    ];
    const [logged, counts, { pending, editions }] = [
      [] as CatalogEvent[],
      [] as (() => void)[],
      context,
    ];
    let taken = 0;
    for (const staged of records) {
      if (pending.size > AIMED_BYTES) break;
      const old = 'marc' in staged ? staged : (staged.record as SourceRecord);
      taken++;
      // It may have been updated or withdrawn since it was read.
      if (view.record(old.id)?.digest !== old.digest || !view.logged(old.entity)) continue;
      const [merges, size, { source }] = [editions.events.length, pending.size, old];
      const { description, plan } = 'marc' in staged ? {} : matches.of(staged);
      const update = new RecordRegrouping(pending, old, (id) => decisions.hasShaped(id));
      const placed = description
        ? placeRecord(context, description, { plan: plan!, source, update })
        : placeHoldings(context.linker, holdingsIn(old.marc, source), source, update);
      const merged = editions.events.slice(merges);
      if (!update.differs(placed) && merged.length === 0) {
        // What it withdrew it has said again, so the change is no larger.
        pending.size = size;
        continue;
      }
      logged.push(...recordEvents(context, { ...old, ...placed }, old));
      counts.push(() =>
        tally.count(
          old,
          plan?.names ?? [],
          merged.some(({ type }) => type === 'entity-merged'),
        ),
      );
    }
    return { ...changeOf(context, logged), taken, made: () => counts.forEach((count) => count()) };
  };
}

async function* holdingsRecords(catalog: Catalog): AsyncGenerator<SourceRecord> {
  for await (const { record, current } of loggedRecords(catalog, 'holdings'))
    if (current) yield record;
}

/** A step that adds up the events for each of its items, as far as they fit. */
function eachItem<Item>(
  eventsFor: (state: PendingState, decisions: Decisions, item: Item) => CatalogEvent[],
): Step<Item> {
  return (view, items) => {
    const [state, decisions] = [new PendingState(view), new Decisions(view.db)];
    let [taken, bytes] = [0, 0];
    while (taken < items.length && bytes < AIMED_BYTES) {
      const events = eventsFor(state, decisions, items[taken++]!);
      if (events.length > 0) state.apply(events);
      bytes += JSON.stringify(events).length;
    }
    return { kind: 'import', events: state.events, taken };
  };
}

async function tidy(run: Run, leftovers: Leftovers): Promise<void> {
  await leftovers.find(run.catalog);
  await commitAll(
    run,
    leftovers.unsupplied(),
    eachItem((state, decisions, [id, ids]) => withdrawals(state, decisions, id, ids)),
  );
  // A work is empty only once its expressions are gone, and a name once its works are.
  for (let before = -1; before < run.tally.changes;) {
    before = run.tally.changes;
    await commitAll(
      run,
      leftovers.left(),
      eachItem((state, decisions, pair) => redirection(state, decisions, ...pair)),
    );
  }
}

function round(run: Run, first: boolean): Promise<void> {
  const { catalog, tally, progress } = run;
  return inScratchFolder(catalog.location.data, async (folder) => {
    const staged = new StagedRecords(folder);
    try {
      await catalog.projections.catchUp();
      const decisions = new Decisions(catalog.projections.db);
      tally.read = await stageAgain(catalog, staged, decisions);
      const matches = new Matches(
        staged,
        new CatalogLookup(catalog.projections.db, decisions.counts),
      );
      await matches.match();
      if (first) tally.countWorks(staged.db, matches, catalog.view());
      let done = 0;
      await commitAll(run, matches.inOrder(), placeAgain(run, matches), (count) =>
        progress?.((done += count), staged.size),
      );
      await commitAll(run, holdingsRecords(catalog), placeAgain(run, matches));
      if (!run.dryRun) await tidy(run, new Leftovers(staged.db));
    } finally {
      staged.close();
    }
  });
}

/** Run again after an interruption, it does the rest. Run again after that, it changes nothing. */
export async function regroup(catalog: Catalog, options: RegroupOptions): Promise<RegroupReport> {
  const { author, batch = newId() } = options;
  const credit = { authors: [author], summary: 'Regroup the imported records', batch };
  const run = { ...options, catalog, credit, tally: new Tally() };
  for (let rounds = 0, before = -1; before < run.tally.changes && rounds < MOST_ROUNDS; rounds++) {
    before = run.tally.changes;
    await round(run, rounds === 0);
    run.tally.endRound();
  }
  return run.tally.report(run.tally.changes > 0 ? batch : null);
}
