// The authority record that Collocate's export writes for an expression with no manifestation.
import type { Authority, IncomingValue } from '../../../rules/incoming/description.ts';
import { MODIFICATIONS } from '../../../rules/vocabularies/content.ts';
import { firstOf, from, piecesOf, tagged, type Field } from './field.ts';
import { collocateId } from './identifiers.ts';
import { nameIn, namePieces } from './names.ts';
import { unpunctuated } from './punctuation.ts';

export const EXPRESSION_OF = 'Expression of:';
export const NO_ROLE = 'contributor';

/** The tag and subfield of each element that bears on its heading. */
export const ATTRIBUTES: Record<string, [tag: string, code: string]> = {
  date: ['046', 'k'],
  content: ['336', 'a'],
  language: ['377', 'l'],
  version: ['381', 'a'],
  modification: ['381', 'a'],
  medium: ['382', 'a'],
  key: ['384', 'a'],
  'performance-date': ['388', 'a'],
};

export function attributesIn(fields: Field[], elements = Object.keys(ATTRIBUTES)): IncomingValue[] {
  return elements.flatMap((element) => {
    const [tag, code] = ATTRIBUTES[element]!;
    const fits = (text: string): boolean =>
      tag !== '381' || MODIFICATIONS.includes(text) === (element === 'modification');
    return tagged(fields, tag).flatMap((field) =>
      piecesOf(field, code).flatMap((piece) =>
        fits(piece.text) ? from(field, [piece], { element, text: piece.text }) : [],
      ),
    );
  });
}

export function expressionIn(fields: Field[]): Authority['expression'] {
  const references = tagged(fields, '500 510 511 530');
  const link = references.find((field) => firstOf(field, 'i') === EXPRESSION_OF);
  const work = link && collocateId(link);
  if (!work) return undefined;
  const contributors = references.flatMap((field) => {
    const to = field === link ? undefined : nameIn(field);
    const roles = piecesOf(field, 'i')
      .map(({ text }) => unpunctuated(text).toLowerCase())
      .filter((role) => role !== NO_ROLE);
    const value = { element: 'contributor', to, ...(roles.length > 0 && { roles }) };
    return to ? from(field, namePieces(field), value) : [];
  });
  return { work, field: link.index, values: [...attributesIn(fields), ...contributors] };
}
