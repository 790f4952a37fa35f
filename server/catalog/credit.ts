import type { Change } from '../../events/schemas/events.ts';

/** Who makes a change, and why. */
export type Credit = Pick<Change, 'authors' | 'summary' | 'batch' | 'idempotency'>;
export type Idempotency = NonNullable<Change['idempotency']>;

/** The authors of changes that no account made. No account can take these names. */
export const COMMAND_LINE = 'command line';
export const SAMPLE = 'sample catalog';
