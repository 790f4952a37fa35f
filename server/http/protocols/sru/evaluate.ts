// Turns a parsed query into the set of records that it asks for.
import type { Reader } from '../../../../projections/queries/reader.ts';
import * as sets from '../../../../projections/queries/records/record-set.ts';
import { phraseOf } from '../../../../rules/text/search-phrase.ts';
import { Diagnostic } from './diagnostics.ts';
import { ALL_RECORDS } from './indexes.ts';
import type { Clause, Cql } from './cql/parse.ts';
import { indexOf, modifiersOf, relationOf } from './resolve.ts';
import { textOf, wordsIn } from './cql/term.ts';

/** Each word after the first of an `all` or `any` is one more. */
const MOST_BOOLEANS = 32;
const MOST_WORDS = 150;

const OPERATORS = new Map([
  ['and', sets.both],
  ['or', sets.either],
  ['not', sets.without],
]);

export function evaluate(reader: Reader, query: Cql): sets.RecordSet {
  let [booleans, sought] = [0, 0];
  const spend = (more: number): void => {
    if ((booleans += more) > MOST_BOOLEANS) throw new Diagnostic(38, MOST_BOOLEANS);
  };

  function search(clause: Clause): sets.RecordSet {
    const index = indexOf(clause);
    // CQL has this index match everything, whatever the relation and the term.
    if (index === ALL_RECORDS) return sets.EVERYTHING;
    const relation = relationOf(clause);
    const find = index.relations[relation];
    if (!find) throw new Diagnostic(22, `${clause.index} ${clause.relation}`);
    const words = wordsIn(clause.term, !modifiersOf(clause).includes('unmasked'));
    if (words.length === 0) throw new Diagnostic(27);
    // Counted as the index counts them, which splits at punctuation and at each Chinese character.
    sought += phraseOf(textOf(words))?.phrases[0]!.split(' ').length ?? 0;
    if (sought > MOST_WORDS) throw new Diagnostic(23, '', `A query may have ${MOST_WORDS} words.`);
    if (relation === 'all' || relation === 'any') spend(words.length - 1);
    return find(words, reader);
  }

  function found(node: Cql): sets.RecordSet {
    if (!('operator' in node)) return search(node);
    const combine = OPERATORS.get(node.operator);
    if (!combine) throw new Diagnostic(39);
    if (node.modifiers.length > 0) throw new Diagnostic(46, node.modifiers[0]);
    spend(1);
    return combine(found(node.left), found(node.right));
  }

  return found(query);
}
