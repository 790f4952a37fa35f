import { on } from 'node:events';
import { existsSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../../events/refusal.ts';
import { verifyLog } from '../../events/store/log.ts';
import type { Location } from '../../events/store/open.ts';
import type { Store } from '../../events/store/store.ts';
import { differingTables, digestsOf, type Digests } from '../../projections/verify/compare.ts';
import { Db } from '../../projections/database/db.ts';
import { findMismatch } from '../../projections/projector/mismatch.ts';
import { projectionsPath } from '../../projections/projections.ts';
import { withReplay } from '../../projections/projector/replay.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { compileLightly } from './compiler-flags.ts';
import { progressBar } from './progress-bar.ts';
import { counted } from '../../rules/text/counted.ts';
import { withCatalog } from './with-catalog.ts';
import { withStore } from './with-store.ts';

export function runRebuild(location: Location): Promise<void> {
  compileLightly();
  return withCatalog(location, async ({ projections }) => {
    const bar = progressBar('Rebuilding');
    // Opening them has done it already, if they were missing or another release's.
    const rebuilding = projections.replayed
      ? projections.catchUp()
      : projections.rebuild(bar.report);
    const { position } = await rebuilding.finally(() => bar.stop());
    console.log(`Rebuilt the projections from ${counted(position, 'change')}.`);
  });
}

/** The hash chain cannot reveal a truncated log, but projections that are ahead of it can. */
async function requireNothingLost(store: Store, path: string): Promise<void> {
  if (!existsSync(path)) return;
  const db = new Db(path);
  const mismatch = await findMismatch(db, store).finally(() => db.close());
  if (mismatch?.kind !== 'ahead') return;
  const lost = `Change ${mismatch.head + 1} is missing from the log: the projections reach ${mismatch.position}.`;
  throw new Refusal(
    'invalid',
    `${lost} If the log was put back on purpose, run collocate rebuild.`,
  );
}

/** The position of the projections, and the tables in which they differ from a replay up to it. */
async function compare({ store, location, projections }: Catalog): Promise<[number, string[]]> {
  const script = new URL('../../projections/verify/digest-worker.js', import.meta.url);
  const worker = new Worker(script, { workerData: projections.db.path });
  const messages = on(worker, 'message');
  const told = async <Message>(): Promise<Message> =>
    ((await messages.next()).value as [Message])[0];
  const bar = progressBar('Replaying');
  try {
    const until = await told<number>();
    const replay = { store, data: location.data, until, progress: bar.report };
    const replayed = await withReplay(replay, digestsOf);
    return [until, differingTables(await told<Digests>(), replayed)];
  } finally {
    bar.stop();
    await worker.terminate();
  }
}

export async function runVerify(location: Location): Promise<void> {
  compileLightly();
  // The log comes first, since opening the catalog would project whatever it holds.
  await withStore(location, async (store) => {
    await verifyLog(store);
    await requireNothingLost(store, projectionsPath(location.data));
  });
  await withCatalog(location, async (catalog) => {
    const [position, differing] = await compare(catalog);
    const tables = differing.join(', ');
    if (tables) {
      const found = `The log is intact, but the projections differ from a replay in: ${tables}`;
      throw new Refusal('conflict', `${found}. Run collocate rebuild.`);
    }
    console.log(`The log’s ${counted(position, 'change')} and the projections are sound.`);
    if (position === 0)
      console.error('This catalog is empty. If it should not be, check --data and --store.');
  });
}
