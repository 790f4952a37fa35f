// The words of each description (Yee 13.5, 13.6). Linked headings are not copied in: a search
// follows the links, so a rename never has to touch this index.
import { elementOf } from '../../rules/elements/index.ts';
import { isOneOf, LEVEL_TYPES, textsOf } from '../../rules/entity.ts';
import { MENTION } from '../../rules/mentions.ts';
import { indexWords } from '../../rules/search-words.ts';
import { standardNumber } from '../../rules/standard-numbers.ts';
import type { Db } from '../db.ts';
import { sql } from '../sql.ts';
import type { Stored, View } from './view.ts';
import { wordIndex } from './word-index.ts';

const RESPONSIBILITY = ['responsibility', 'expression-responsibility'];
const STANDARD_NUMBERS = ['isbn', 'issn', 'issn-l'];

export const KEYWORDS: View = wordIndex('keywords', ['responsibility', 'other']);

export function clearKeywords(db: Db, n: number): void {
  db.run(sql`DELETE FROM keywords WHERE rowid = ${n}`);
}

export function writeKeywords(db: Db, entity: Stored): void {
  if (!isOneOf(LEVEL_TYPES, entity.type)) return;
  const texts = entity.statements.flatMap(({ element, text }) => {
    const controlled = elementOf(entity.type, element)?.kind === 'controlled';
    return text === undefined || controlled || RESPONSIBILITY.includes(element)
      ? []
      : text.replace(MENTION, ' ');
  });
  const numbers = textsOf(entity, ...STANDARD_NUMBERS).flatMap(
    (typed) => standardNumber(/\d[\d\s\p{Pd}]*x?/iu.exec(typed)?.[0] ?? '') ?? [],
  );
  const responsibility = indexWords(textsOf(entity, ...RESPONSIBILITY));
  db.run(sql`INSERT INTO keywords (rowid, responsibility, other)
    VALUES (${entity.n}, ${responsibility}, ${indexWords([...texts, ...numbers])})`);
}
