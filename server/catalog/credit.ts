import type { Change } from '../../events/schemas/events.ts';
import type { Account } from '../accounts/roster.ts';

/** Who makes a change, and why. */
export type Credit = Pick<Change, 'authors' | 'summary' | 'batch' | 'idempotency'>;
export type Idempotency = NonNullable<Change['idempotency']>;

/** An account, as the maker of one request. */
export interface Actor extends Account {
  idempotency?: Idempotency | undefined;
}

export function creditTo({ name, idempotency }: Actor, summary: string): Credit {
  return { authors: [name], summary, idempotency };
}

/** The authors of changes that no account made. No account can take these names. */
export const COMMAND_LINE = 'command line';
export const SAMPLE = 'sample catalog';
