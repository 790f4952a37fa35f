import type { Change } from '../../events/schemas/events.ts';

/** Who makes a change, and why. */
export type Credit = Pick<Change, 'authors' | 'summary' | 'batch' | 'idempotency'>;
export type Idempotency = NonNullable<Change['idempotency']>;

/** The authors of changes that no account made. No account can take these names. */
export const COMMAND_LINE = 'command line';
export const SAMPLE = 'sample catalog';

/** Whether a person made a change, alone or in bulk, as against loading records or taking them back. */
export function isByHand(change: Omit<Change, 'events'> | undefined): boolean {
  if (change?.batch === undefined) return true;
  return change.kind !== 'import' && change.kind !== 'revert' && change.authors[0] !== SAMPLE;
}
