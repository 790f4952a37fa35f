// A new release gets ready beside the running one, so that the switch is a restart.
import { Refusal } from '../../events/refusal.ts';
import type { Location } from '../../events/store/open.ts';
import type { Store } from '../../events/store/store.ts';
import { Projections, projectionsPath } from '../../projections/projections.ts';
import type { Progress } from '../../projections/projector/replay.ts';
import { isInUseByAnotherRelease, isOfThisRelease } from '../../projections/projector/upgrade.ts';
import { preparedPath, prepareProjections } from '../../projections/projector/upgrade.ts';
import { saveColumnsIfLarge } from '../../projections/sets/saved-columns.ts';
import { checkpointOf } from '../../projections/views/checkpoint.ts';
import { servedByAnother } from './data-folder.ts';
import { requireRestored } from './restore-marker.ts';

/** Refuses to take the projections from under a running server of another release. */
export function requireSameRelease({ data }: Location): void {
  if (!servedByAnother(data) || !isInUseByAnotherRelease(projectionsPath(data))) return;
  const advice = 'Run collocate prepare-upgrade beside it, and then stop it.';
  throw new Refusal('conflict', `A server of another release is running on ${data}. ${advice}`);
}

export interface Prepared {
  /** The last change that they hold. */
  position: number;
  /** The views that were made again, where the rest could be kept. */
  views?: string[] | undefined;
}

/** Undefined if the projections in use are this release's already. Run again, it catches up. */
export async function prepareUpgrade(
  store: Store,
  { data }: Location,
  progress?: Progress,
): Promise<Prepared | undefined> {
  await requireRestored(store);
  const [current, path] = [projectionsPath(data), preparedPath(data)];
  if (isOfThisRelease(current)) return undefined;
  const views = isOfThisRelease(path)
    ? undefined
    : await prepareProjections({ store, data, current, progress });
  const { db } = await Projections.open(store, data, progress, undefined, path);
  try {
    await saveColumnsIfLarge(db);
    return { position: checkpointOf(db).position, views };
  } finally {
    db.close();
  }
}
