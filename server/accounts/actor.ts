import type { Credit, Idempotency } from '../catalog/credit.ts';
import type { Account } from './answers.ts';

/** An account, as the maker of one request. */
export interface Actor extends Account {
  idempotency?: Idempotency | undefined;
}

export function creditTo({ name, idempotency }: Actor, summary: string): Credit {
  return { authors: [name], summary, idempotency };
}
