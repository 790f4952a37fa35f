import { getPriority, setPriority } from 'node:os';
import type { Location } from '../../events/store/open.ts';
import { servedByAnother } from '../catalog/data-folder.ts';

const NICENESS = 10;

/** Long work fills the cores, so beside a server it gives way to the readers. */
export function giveWayToServer({ data }: Location): void {
  if (servedByAnother(data) && getPriority() < NICENESS) setPriority(NICENESS);
}
