// What the statement of responsibility and the notes say of an expression, with or without an entry.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { creditsIn } from '../../../rules/matching/expressions/credits.ts';
import type { Coded } from './codes.ts';
import { firstOf, tagged, type Field } from './field.ts';
import { texts } from './names.ts';
import { plain } from './punctuation.ts';

const MODIFICATIONS: [words: RegExp, term: string][] = [
  [
    /(?<!un|not |non-?)(?:abridg|condensed|abrégé|abreviad|gekürzt|forkortet|förkortad)/i,
    'abridged edition',
  ],
  [
    /simplified|simplifié|simplificad|vereinfacht|forenklet|lettlest|easy english/i,
    'simplified edition',
  ],
];

/** A series of texts that are shortened for learners of a language. */
const GRADED_SERIES =
  /\b(?:ELT|EFL|ESL|English|graded|guided|easy) readers?\b|\breaders?\W+(?:level|stage)\b/i;

const isGraded = (fields: Field[]): boolean =>
  ['440', '490', '830']
    .flatMap((tag) => tagged(fields, tag))
    .some((series) => GRADED_SERIES.test(`${firstOf(series, 'a')} ${firstOf(series, 'v') ?? ''}`));

export function statedIn(fields: Field[], { movingImage, serial }: Coded): IncomingValue[] {
  // A film's makers belong to the work, and a serial's editors come and go.
  if (movingImage || serial) return [];
  const [statement] = tagged(fields, '245');
  const responsibility = firstOf(statement, 'c') ?? '';
  const credited = responsibility.split(/ ?; /).filter((one) => creditsIn(one).length > 0);
  const notes = tagged(fields, '500').flatMap((field) => firstOf(field, 'a') ?? []);
  const said = [
    responsibility,
    ...tagged(fields, '250').map((field) => firstOf(field, 'a')),
    firstOf(tagged(fields, '240')[0], 's'),
    // A longer note may be about some other edition.
    ...notes.filter(
      (note) =>
        note.length < 25 || /^(?:an? )?(?:abridged|simplified) (?:by|ed|version|and)/i.test(note),
    ),
    isGraded(fields) ? 'simplified' : '',
  ].join(' ');
  return [
    ...texts('expression-responsibility', plain(credited.join(' ; '))),
    ...texts(
      'modification',
      ...MODIFICATIONS.map(([words, term]) => (words.test(said) ? term : undefined)),
    ),
  ];
}
