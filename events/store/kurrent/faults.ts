import { Refusal } from '../../refusal.ts';
import { PositionConflict } from '../store.ts';

/** The client's errors are told apart by `type`, so that this file need not load it. */
export interface Fault extends Error {
  type?: string;
  /** The gRPC status. */
  code?: number;
  leader?: { address: string; port: number };
}

const [UNKNOWN, RESOURCE_EXHAUSTED, ABORTED, UNAUTHENTICATED] = [2, 8, 10, 16];

const LOST = ['unavailable', 'deadline-exceeded', 'timeout', 'cancelled', 'not-leader'];

/** Whether a retry on a new connection might succeed. */
export function isTransient({ type = '', code, message }: Fault): boolean {
  // These are how a server tells of a write that timed out, and of having no leader.
  if (code === ABORTED || code === UNKNOWN) return true;
  return LOST.includes(type) || message.startsWith('Failed to discover');
}

const tooLarge = (setting: string): Refusal =>
  new Refusal(
    'too-large',
    `That is more than KurrentDB takes in one write. Raise its ${setting} setting.`,
  );

export const streamDeleted = (): Refusal =>
  new Refusal(
    'invalid',
    'One of the catalog’s streams was deleted in KurrentDB. Restore a backup.',
  );

const unavailable = (cause: string): Refusal => new Refusal('unavailable', cause);

/**
 * Turns a database error into a refusal that never repeats the URL. Other errors pass unchanged.
 */
export function explainedFault(error: unknown): unknown {
  if (error instanceof Refusal || !(error instanceof Error)) return error;
  const { type, code, message } = error as Fault;
  if (type === 'wrong-expected-version') return new PositionConflict();
  if (/Maximum Append Event Size/.test(message)) return tooLarge('MaxAppendEventSize');
  const overflowed = code === RESOURCE_EXHAUSTED && /larger than max|message size/.test(message);
  if (type === 'maximum-append-size-exceeded' || overflowed) return tooLarge('MaxAppendSize');
  if (code === UNAUTHENTICATED) {
    return unavailable('KurrentDB refused the name or password in the store’s URL.');
  }
  if (type === 'access-denied') {
    return unavailable('The KurrentDB user may not use Collocate’s streams. Grant it access.');
  }
  if (type === 'stream-deleted') return streamDeleted();
  if (type === undefined && !isTransient(error)) return error;
  if (/certificate/i.test(message)) {
    return unavailable('KurrentDB’s certificate could not be verified. Check tlsCAFile.');
  }
  if (/wrong version number|packet length too long/.test(message)) {
    return unavailable('KurrentDB does not use TLS. If that is meant, add tls=false to the URL.');
  }
  const cause = /\bE(CONN|HOST|NET|TIMED)[A-Z]+\b/.exec(message)?.[0] ?? type ?? 'no node answers';
  return unavailable(`KurrentDB cannot be reached (${cause}). Try again shortly.`);
}
