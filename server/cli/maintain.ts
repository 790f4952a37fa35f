import { Refusal } from '../../events/refusal.ts';
import { verifyLog } from '../../events/store/log.ts';
import type { Location } from '../../events/store/open.ts';
import { differingTables, digestsOf } from '../../projections/compare.ts';
import { withReplay } from '../../projections/replay.ts';
import { checkpointOf } from '../../projections/views/checkpoint.ts';
import { counted, progressBar } from './terminal.ts';
import { withCatalog, withStore } from './with-catalog.ts';

export function runRebuild(location: Location): Promise<void> {
  return withCatalog(location, async ({ projections }) => {
    const bar = progressBar('Rebuilding');
    const { position } = await projections.rebuild(bar.report).finally(() => bar.stop());
    console.log(`Rebuilt the projections from ${counted(position, 'change')}.`);
  });
}

export async function runVerify(location: Location): Promise<void> {
  // The log comes first, since opening the catalog would project whatever it holds.
  await withStore(location, verifyLog);
  await withCatalog(location, async ({ store, projections: { db } }) => {
    const [{ position }, live] = db.reading(() => [checkpointOf(db), digestsOf(db)] as const);
    const bar = progressBar('Replaying');
    const replay = { store, data: location.data, until: position, progress: bar.report };
    const replayed = await withReplay(replay, digestsOf).finally(() => bar.stop());
    const tables = differingTables(live, replayed).join(', ');
    if (tables) {
      const found = `The log is intact, but the projections differ from a replay in: ${tables}`;
      throw new Refusal('conflict', `${found}. Run collocate rebuild.`);
    }
    console.log(`The log’s ${counted(position, 'change')} and the projections are sound.`);
  });
}
