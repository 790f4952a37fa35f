// Which subfields of an imported field spell which part of a heading.
import { normalize } from '../../../../rules/text/normalize.ts';
import { titleKey } from '../../../../rules/incoming/description.ts';
import { piecesOf, type Field, type Piece } from '../../mapping/field.ts';
import { namePieces } from '../../mapping/names.ts';
import { cleaned } from '../../mapping/punctuation.ts';
import { titlePieces } from '../../mapping/work-names.ts';
import type { DataField, Subfield } from '../../record.ts';
import type { MarcHeadingPart } from '../fields/heading.ts';

export interface Spelling {
  kind: MarcHeadingPart['kind'];
  subfields: Subfield[];
}

export const wordsOf = ({ subfields }: Pick<Spelling, 'subfields'>): string =>
  cleaned(subfields.map(([, text]) => text).join(' '));

/** The same for two spellings that the importer would take for one heading. */
export function keyOf(part: Spelling): string {
  const words = wordsOf(part);
  return (part.kind === 'title' ? titleKey(words) : normalize(words)).replaceAll(/[, ]/g, '');
}

function ownPieces(field: Field): [MarcHeadingPart['kind'], Piece[]][] {
  const { tag } = field;
  if (/^7[6-8]/.test(tag)) return [['title', piecesOf(field, 'st').slice(0, 1)]];
  if (tag.startsWith('0')) return [['term', piecesOf(field, 'a').slice(0, 1)]];
  // "Adaptations" says how the record bears on the work, and is no part of its name.
  const title = titlePieces(field).filter(
    ({ code, text }) => code !== 'k' || !/^adapt/i.test(text),
  );
  if (/^(.30|240|440)$/.test(tag)) return [['title', title]];
  if (/(00|10|11)$/.test(tag)) {
    return [
      ['name', namePieces(field)],
      ['title', title],
    ];
  }
  // The heading of a subdivision's own authority record (X8X) is its first subfield.
  if (/^[145]8/.test(tag)) return [['term', piecesOf(field, 'vxyz').slice(0, 1)]];
  return [['term', piecesOf(field, 'abcd')]];
}

export function spellingsIn(
  { subfields, indicators }: DataField,
  tag: string,
  subdivided: boolean,
): Spelling[] {
  const pieces = subfields.map(([code, text], index) => ({ code, text, index }));
  const field: Field = {
    tag,
    ind1: indicators.charAt(0),
    ind2: indicators.charAt(1),
    pieces,
    index: 0,
  };
  const own = ownPieces(field);
  const used = own.flatMap(([, some]) => some);
  const subdivisions = piecesOf(field, subdivided ? 'vxyz' : '').filter(
    (one) => !used.includes(one),
  );
  return [
    ...own,
    ...subdivisions.map((one): [MarcHeadingPart['kind'], Piece[]] => ['subdivision', [one]]),
  ]
    .filter(([, some]) => some.length > 0)
    .map(([kind, some]) => ({ kind, subfields: some.map(({ index }) => subfields[index]!) }));
}
