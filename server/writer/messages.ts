import { Refusal, type RefusalDetails, type RefusalKind } from '../../events/refusal.ts';
import type { Operations } from './operations.ts';

export type Request = { call: number; name: keyof Operations; input: unknown } | 'close';

/** An error loses its class and its own fields between threads, so they travel beside it. */
export interface Failure {
  message: string;
  stack?: string | undefined;
  code?: string | undefined;
  kind?: RefusalKind;
  details?: RefusalDetails;
}

export type Report =
  | { call: number; result: unknown }
  | { call: number; failure: Failure }
  /** Something went wrong outside any call. */
  | { fault: Failure }
  /** The projections have reached this position. */
  | { position: number }
  /** Projections are being made afresh, and this many per cent are done. */
  | { rebuilt: number };

/** The call that is answered when the catalog has been opened. */
export const OPENING = 0;

export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { message: String(error) };
  const { message, stack, code } = error as NodeJS.ErrnoException;
  if (error instanceof Refusal) return { message, kind: error.kind, details: error.details };
  return { message, stack, code };
}

export function fromFailure({ message, kind, details, ...rest }: Failure): Error {
  return kind ? new Refusal(kind, message, details) : Object.assign(new Error(message), rest);
}
