import type { Change } from '../schemas/events.ts';

/** What a command decides. Whoever runs it adds the id, time, authors and summary. */
export type Decision = Pick<
  Change,
  'kind' | 'events' | 'reverts' | 'undoesJoin' | 'proposal' | 'approvedBy'
>;

export type NewId = () => string;
