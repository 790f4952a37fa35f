import type { Location } from '../../events/store/open.ts';
import { counted } from '../../rules/text/counted.ts';
import { prepareUpgrade } from '../catalog/upgrade.ts';
import { giveWayToServer } from './priority.ts';
import { progressBar } from './progress-bar.ts';
import { withStore } from './with-store.ts';

export async function runPrepareUpgrade(location: Location): Promise<void> {
  giveWayToServer(location);
  const bar = progressBar('Preparing');
  const prepared = await withStore(location, (store) =>
    prepareUpgrade(store, location, bar.report),
  ).finally(() => bar.stop());
  if (!prepared) return console.log('The projections suit this release as they are.');
  const { position, views } = prepared;
  const part = views ? ` Only these were made again: ${views.join(', ')}.` : '';
  console.log(`Prepared the projections of ${counted(position, 'change')}.${part}`);
  console.log('Now stop the running server, and start this release’s.');
}
