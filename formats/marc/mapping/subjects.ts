// Subjects, genres and class numbers. Every part of a subdivided heading becomes a link.
import type { EntityType } from '../../../rules/entity.ts';
import type { IncomingEntity } from '../../../rules/incoming/description.ts';
import { LOCAL_SCHEME, SCHEMES } from '../../../rules/vocabularies/content.ts';
import { SCHEME_BY_INDICATOR } from '../coded-terms.ts';
import { classNumbersIn } from './class-numbers.ts';
import { firstOf, from, piecesOf, tagged, type Field, type Piece } from './field.ts';
import { identifiersIn } from './identifiers.ts';
import { FICTITIOUS, nameIn, personalName, texts, withExtras } from './names.ts';
import { splitQualifier, unpunctuated } from './punctuation.ts';
import { subjectLevelOf } from './subject-levels.ts';
import { noValues, type Values } from './tables/rule.ts';
import { workIn } from './work-names.ts';

const TYPE_BY_TAG: Record<string, EntityType> = {
  647: 'event',
  648: 'period',
  650: 'concept',
  651: 'place',
  655: 'genre-form',
  690: 'concept',
};

const SUBDIVISIONS: Record<string, [role: string, type: EntityType]> = {
  v: ['form', 'concept'],
  x: ['topical', 'concept'],
  y: ['chronological', 'period'],
  z: ['geographic', 'place'],
};

export function schemeCoded(written = ''): string {
  const code = unpunctuated(written);
  const known = SCHEMES.find((scheme) => scheme.toLowerCase() === code.toLowerCase());
  return known ?? (code || LOCAL_SCHEME);
}

const schemeOf = (field: Field): string =>
  SCHEME_BY_INDICATOR[field.ind2] ?? schemeCoded(firstOf(field, '2'));

function term(type: EntityType, text: string, scheme: string): IncomingEntity {
  const [name, qualifier] = splitQualifier(text);
  const values = [...texts('name', name), ...texts('qualifier', qualifier)];
  return { type, values: [...values, ...texts('scheme', scheme)] };
}

const termPieces = (field: Field): Piece[] => piecesOf(field, 'abcd');

/** Puts together a term that was cut into subdivisions inside its parentheses. */
function mended(field: Field): Field {
  const pieces: Piece[] = [];
  for (const piece of field.pieces) {
    const last = pieces.at(-1);
    const closes = piece.code in SUBDIVISIONS && /^[^(]*\)/.test(piece.text);
    if (last && closes && /\([^)]*$/.test(last.text)) last.text += ` / ${piece.text}`;
    else pieces.push({ ...piece });
  }
  return { ...field, pieces };
}

export function subjectIn(
  field: Field,
  language: string | undefined,
  scheme = schemeOf(field),
): IncomingEntity | undefined {
  const type = TYPE_BY_TAG[field.tag];
  const written = termPieces(field).map(({ text }) => text);
  // Some libraries put the whole string in $a.
  const [text, ...runIn] = type
    ? written
        .join(' ')
        .split(/ ?--(?![^(]{0,200}\)) ?/)
        .map(unpunctuated)
    : [];

  let base: IncomingEntity | undefined;
  if (!type) base = workIn(field, language) ?? (field.tag === '630' ? undefined : nameIn(field));
  else if (text && type === 'concept' && FICTITIOUS.test(text)) {
    base = personalName([{ code: 'a', text }]);
  } else if (text) {
    base = term(type, text, scheme);
    if (runIn.length === 0) base = withExtras(base, field, termPieces);
  }

  const subdivisions = [
    ...runIn.map((one) => ({ code: 'x', text: one })),
    ...piecesOf(field, 'vxyz'),
  ]
    .map(({ code, text }) => [...SUBDIVISIONS[code]!, unpunctuated(text)] as const)
    .filter(([, , name]) => name)
    .map(([role, of, name]) => ({
      element: 'subdivision',
      to: term(of, name, scheme),
      roles: [role],
    }));
  if (!base || subdivisions.length === 0) return base;
  return {
    type: type === 'genre-form' ? type : 'concept',
    values: [{ element: 'base', to: base }, ...subdivisions, ...texts('scheme', scheme)],
    cited: identifiersIn(field),
  };
}

export function subjectsIn(fields: Field[], language: string | undefined): Values {
  const levels = noValues();
  for (const given of tagged(fields, '600 610 611 630 647 648 650 651 655 690')) {
    const level = subjectLevelOf(given, fields);
    // A manifestation is an example of things, and is about none.
    const field =
      level === 'manifestation' && given.tag !== '655' ? { ...given, tag: '655' } : given;
    const to = subjectIn(mended(field), language);
    if (!to) continue;
    const element = field.tag === '655' ? 'genre' : 'subject';
    const pieces = piecesOf(field, 'abcdgkmnpqrtvxyz');
    levels[level].push(from(field, pieces, { element, to }));
  }
  levels.work.push(...classNumbersIn(fields));
  return levels;
}
