import { xmlText } from '../../../../formats/xml.ts';
import type { Reader } from '../../../../projections/queries/reader.ts';
import { placeOf, termsAt } from '../../../../projections/queries/records/terms.ts';
import { parseCql } from './cql/parse.ts';
import { indexOf, modifiersOf, relationOf } from './resolve.ts';
import { textOf, wordsIn } from './cql/term.ts';
import { Diagnostic } from './diagnostics.ts';
import type { SruRequest } from './request.ts';
import { element } from './response.ts';

const USUAL_TERMS = 20;
const MOST_TERMS = 100;

function clauseIn(request: SruRequest) {
  const { query: clause, sortBy } = parseCql(request.required('scanClause'));
  if ('operator' in clause || sortBy.length > 0) {
    throw new Diagnostic(10, 'A scan takes one index, one relation and one term.');
  }
  const lists = indexOf(clause).scan;
  if (!lists) throw new Diagnostic(16, clause.index, 'Scan titles, creators or subjects.');
  if (!['=', '=='].includes(relationOf(clause))) {
    throw new Diagnostic(19, clause.relation, 'A scan lists whole headings: use = or ==.');
  }
  modifiersOf(clause);
  return { lists, text: textOf(wordsIn(clause.term, false)) };
}

export function scan(reader: Reader, request: SruRequest): string {
  const { lists, text } = clauseIn(request);
  const limit = request.number('maximumTerms', USUAL_TERMS, 1);
  if (limit > MOST_TERMS) throw new Diagnostic(121, MOST_TERMS);
  const position = request.number('responsePosition', 1, -Infinity);
  if (position < 0 || position > limit + 1) throw new Diagnostic(120, position);

  // A term more than is wanted on each side tells whether the list goes on.
  const key = placeOf(reader, lists, text);
  const earlier = termsAt(reader, lists, key, 'before', Math.max(position, 1)).reverse();
  const before = Math.min(Math.max(position - 1, 0), earlier.length);
  const later = termsAt(reader, lists, key, 'from', limit - before + 2);
  const first = earlier.length - before + (position === 0 && later[0]?.filing === key ? 1 : 0);
  const all = [...earlier, ...later];

  const terms = all.slice(first, first + limit).map((term) => {
    const [opens, closes] = [term === all[0], term === all.at(-1)];
    return element(
      'term',
      element('value', xmlText(term.text)),
      element('numberOfRecords', term.records),
      element('displayTerm', xmlText(term.text)),
      element('whereInList', opens ? (closes ? 'only' : 'first') : closes ? 'last' : 'inner'),
    );
  });
  return terms.length > 0 ? element('terms', ...terms) : '';
}
