import type { SerializedError } from '../catalog/serialized-error.ts';
import type { Operations } from './operations.ts';

export type WriterCall = { call: number; name: keyof Operations; input: unknown } | 'close';

export type WriterMessage =
  | { call: number; result: unknown }
  | { call: number; failure: SerializedError }
  /** Something went wrong outside any call. */
  | { fault: SerializedError }
  /** The projections have reached this position. */
  | { position: number }
  /** Projections are being made afresh, and this many per cent are done. */
  | { rebuilt: number };

/** The call that is answered when the catalog has been opened. */
export const OPENING = 0;
