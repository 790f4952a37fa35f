// A resumption token holds all that is needed to go on, so it never expires.
import { OaiFault } from './faults.ts';
import { isPrefix, type Prefix } from './formats.ts';
import type { HarvestCursor } from './harvest.ts';

export interface Resumption {
  prefix: Prefix;
  until: number | undefined;
  place: HarvestCursor;
  /** How many records have been given. */
  cursor: number;
}

const TOKEN = /^(\w+)\.(\d{0,12})\.(\d{1,12})\.(id|change)\.(\d{1,12})\.([\w-]{1,100})$/;

export function tokenOf({ prefix, until, cursor, place }: Resumption): string {
  return [prefix, until, cursor, place.by, place.position, place.after].join('.');
}

export function badToken(): OaiFault {
  return new OaiFault('badResumptionToken', 'This catalog gave out no such resumptionToken.');
}

export function resumptionOf(token: string): Resumption {
  const [, prefix = '', until, cursor, by, position, after = ''] = TOKEN.exec(token) ?? [];
  if (!isPrefix(prefix)) throw badToken();
  return {
    prefix,
    until: until ? Number(until) : undefined,
    cursor: Number(cursor),
    place: { by: by as HarvestCursor['by'], position: Number(position), after },
  };
}
