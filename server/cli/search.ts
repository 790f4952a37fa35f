import type { Location } from '../../events/store/open.ts';
import { Reader } from '../../projections/queries/reader.ts';
import { searchWithBest } from '../../projections/queries/best/best-matches.ts';
import { typeLabel } from '../../rules/entity.ts';
import { queryOf, searchQuery } from '../http/api/inputs.ts';
import { EXIT } from './exit-codes.ts';
import { counted } from '../../rules/text/counted.ts';
import { printable } from './terminal.ts';
import { withCatalog } from './with-catalog.ts';

export interface SearchFlags extends Location {
  json?: boolean;
}

export async function runSearch(q: string, flags: SearchFlags): Promise<void> {
  let query;
  try {
    query = queryOf(searchQuery, { ...flags, q });
  } catch (error) {
    console.error(`collocate: --${(error as Error).message}`);
    process.exitCode = EXIT.wrongUsage;
    return;
  }
  const answer = await withCatalog(flags, ({ projections: { db } }) =>
    db.readTransaction(() => searchWithBest(new Reader(db, query.lang), query)),
  );
  if (flags.json) return console.log(JSON.stringify(answer));
  for (const { heading, type } of answer.results) {
    console.log(`${printable(heading)}\t${typeLabel(type)}`);
  }
  const more = answer.next ? ` For the next, add --cursor ${answer.next}.` : '';
  const [best] = answer.best;
  const guess = answer.total === 0 && best ? ` The best match is ${printable(best.heading)}` : '';
  console.error(`${counted(answer.total, 'result')}.${more}${guess}`);
}
