// The editions that a number names: an ISBN, ISSN, LCCN, OCLC number or barcode.
import { targetsOf, textsOf } from '../../../rules/entity.ts';
import { markOf } from '../../../rules/matching/copies.ts';
import { wordsOf } from '../../../rules/text/search-words.ts';
import { standardNumber } from '../../../rules/text/standard-numbers.ts';
import { sql } from '../../database/sql.ts';
import { MARKS } from '../../views/keywords.ts';
import { privateNamesIn } from '../../views/privacy.ts';
import { groupedUnder } from '../../views/records.ts';
import type { Stored } from '../../views/view.ts';
import { quotedPhrase } from '../../views/word-index.ts';
import type { Reader } from '../reader.ts';

const LABEL =
  /^(?:\((ocolc|dlc)\)|(isbn|issn|lccn|oclc|barcode)\b(?:-1[03])?(?: no\.?)?[:# ]*|(?=(ocm|ocn|on)\d))/i;
const KINDS: Record<string, string> = {
  ocolc: 'oclc',
  ocm: 'oclc',
  ocn: 'oclc',
  on: 'oclc',
  dlc: 'lccn',
  issn: 'isbn',
};
const MOST = 20;

function withWords(reader: Reader, words: string): Stored[] {
  return reader.db
    .column<string>(
      sql`SELECT id FROM entities WHERE n IN (SELECT rowid FROM keywords
      WHERE keywords MATCH ${`other : ${quotedPhrase(words)}`} LIMIT ${MOST}) ORDER BY id`,
    )
    .map((id) => reader.required(id));
}

/** Records are filed under their numbers for matching. A maintainer may have made the tag private. */
function withRecordNumber(reader: Reader, tag: string, number: string): Stored[] {
  if (privateNamesIn(reader.db).tags.some((one) => one.startsWith(tag))) return [];
  return groupedUnder(reader.db, `number|${number}`).flatMap((id) => reader.entity(id) ?? []);
}

export function copiesWithBarcode(reader: Reader, barcode: string): Stored[] {
  const mark = markOf(barcode);
  const items = [...new Set([wordsOf(barcode), mark])]
    .flatMap((words) => (words ? withWords(reader, words) : []))
    .filter((item) => textsOf(item, 'barcode').some((one) => markOf(one) === mark));
  return [...new Set(items)];
}

const FINDERS: Record<string, (reader: Reader, number: string) => Stored[]> = {
  isbn(reader, number) {
    const standard = standardNumber(number);
    return standard ? withWords(reader, `${standard} ${MARKS.number}`) : [];
  },
  barcode: (reader, number) =>
    copiesWithBarcode(reader, number).flatMap((item) =>
      targetsOf(item, 'manifestation').map((id) => reader.required(id)),
    ),
  lccn(reader, number) {
    const padded = number
      .replace(/\s/g, '')
      .replace(/-(\d+)$/, (_, serial: string) => serial.padStart(6, '0'));
    return withRecordNumber(reader, '010', `(dlc)${padded}`);
  },
  oclc: (reader, number) =>
    withRecordNumber(reader, '035', `(ocolc)${number.replace(/^(?:ocm|ocn|on)?0*/, '')}`),
};

/** Nothing, unless the query is one number. A year or a title such as "1984" is too short to be one. */
export function editionsNumbered(reader: Reader, query: string): Stored[] {
  const typed = query.trim().toLowerCase();
  const [labelled = '', ...labels] = LABEL.exec(typed) ?? [];
  const label = labels.find(Boolean);
  const number = typed.slice(labelled.length).trim();
  if (
    !(
      label
        ? /^(?=.*\d)[\w\p{Pd} .]{1,30}$/u
        : /^(?=(?:\D*\d){5})(?!.*[a-z]{4,} )[\w\p{Pd} .]{1,30}$/u
    ).test(number)
  )
    return [];
  const finders = label ? [FINDERS[KINDS[label] ?? label]!] : Object.values(FINDERS);
  for (const find of finders) {
    const found = find(reader, number).filter(({ type }) => type !== 'item');
    if (found.length > 0) return [...new Map(found.map((one) => [one.id, one])).values()];
  }
  return [];
}
