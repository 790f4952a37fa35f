import type { Level } from 'pino';
import type { Location } from '../../../events/store/open.ts';
import type { Progress } from '../../../projections/projector/replay.ts';
import { USUAL_IDENTITY, USUAL_LIMITS, type Services } from '../context/services.ts';

export interface ServeOptions extends Location {
  host: string;
  port: number;
  sample?: boolean;
  url?: URL | undefined;
  proxies?: number;
  logLevel?: Level;
  proposalReach?: number;
  writeLimit?: number;
  readLimit?: number;
  readDeadline?: number;
  name?: string;
  adminEmail?: string;
  onRebuild?: Progress;
}

/** The options as they can be sent to another process. */
export type ReaderSettings = Omit<ServeOptions, 'url' | 'onRebuild'> & { url: string | undefined };

export function siteOf(
  options: ServeOptions,
): Pick<Services, 'limits' | 'identity' | 'data' | 'publicUrl' | 'proxies'> {
  const { name = USUAL_IDENTITY.name, adminEmail = USUAL_IDENTITY.adminEmail } = options;
  return {
    limits: {
      reach: options.proposalReach ?? USUAL_LIMITS.reach,
      writes: options.writeLimit ?? USUAL_LIMITS.writes,
      reads: options.readLimit ?? USUAL_LIMITS.reads,
      deadline: options.readDeadline ?? USUAL_LIMITS.deadline,
    },
    identity: { name, adminEmail },
    data: options.data,
    publicUrl: options.url,
    proxies: options.proxies,
  };
}
