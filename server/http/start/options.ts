import type { Level } from 'pino';
import type { Location } from '../../../events/store/open.ts';
import type { Progress } from '../../../projections/projector/replay.ts';

export interface ServeOptions extends Location {
  host: string;
  port: number;
  sample?: boolean;
  url?: URL;
  proxies?: number;
  logLevel?: Level;
  proposalReach?: number;
  writeLimit?: number;
  name?: string;
  adminEmail?: string;
  onRebuild?: Progress;
}
