// The fields that each stand for a copy: MARC's own, and those of three library systems.
import { elementOf } from '../../../rules/elements/index.ts';
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { barcodesOf, couldBeOneCopy, markOf } from '../../../rules/matching/copies.ts';
import { holding, holdingsStatementsIn } from './enumeration.ts';
import { firstOf, from, piecesOf, tagged, type Field } from './field.ts';

export type Copy = IncomingValue[];

/** The subfields of each element. */
type Layout = Record<string, string>;

const PIECE: Layout = { 'copy-number': 't', barcode: 'p', note: 'z' };
const SYMPHONY: Layout = {
  location: 'ml',
  'call-number': 'a',
  'copy-number': 'c',
  barcode: 'i',
  holdings: 'v',
};

const LAYOUTS: Record<string, Layout> = {
  852: { location: 'abc', 'call-number': 'khijlm', ...PIECE, condition: 'q', holdings: '3' },
  876: { ...PIECE, restrictions: 'h', holdings: '3' },
  // Sierra's.
  945: { location: 'l', 'call-number': 'ab', 'copy-number': 'g', barcode: 'i', holdings: 'c' },
  949: SYMPHONY,
  // Koha's.
  952: { location: 'bc', 'call-number': 'o', ...PIECE, holdings: 'h', url: 'u' },
  999: SYMPHONY,
};

/** Other systems use the local tags for other things, so one of these must be there too. */
const REQUIRED: Record<string, string> = { 945: 'i', 949: 'i', 952: 'op', 999: 'i' };

function layoutOf({ tag, ind1, ind2 }: Field): Layout {
  if (!tag.startsWith('87')) return LAYOUTS[tag]!;
  // MARC gives an 876 no indicators. Aleph's has them, and a call number in its $h.
  return (ind1 + ind2).trim() ? PIECE : LAYOUTS[876]!;
}

function valuesIn(field: Field | undefined): Copy {
  if (!field) return [];
  return Object.entries(layoutOf(field)).flatMap(([element, codes]) => {
    const pieces = piecesOf(field, codes);
    return (element === 'barcode' ? pieces.map((piece) => [piece]) : [pieces]).flatMap((group) => {
      const text = group.map((piece) => piece.text).join(element === 'location' ? ', ' : ' ');
      return text ? from(field, group, { element, text }) : [];
    });
  });
}

export const valueOfCopy = (copy: Copy, element: string): string | undefined =>
  copy.find((value) => value.element === element)?.text;

/** Where two fields give one copy a shelf mark each, the fuller field's stands. */
function together(...copies: [Copy, Copy]): Copy {
  const [fuller, other] = copies[1].length > copies[0].length ? copies.reverse() : copies;
  const added = other!.flatMap((value) => {
    const { heading, label } = elementOf('item', value.element)!;
    const held = heading && valueOfCopy(fuller!, value.element);
    if (!held) return value;
    // Both fields supply the one statement, so that an edit reaches both.
    if (markOf(held) === markOf(value.text)) return { ...value, text: held };
    const isPart = markOf(held).includes(markOf(value.text));
    return isPart ? [] : { ...value, element: 'note', text: `${label}: ${value.text}` };
  });
  return [...fuller!, ...added];
}

/** One copy for each barcode. A shelf mark with none is that of the first copy that it fits. */
function withoutDoubles(copies: Copy[], isShelf: (copy: Copy) => boolean): Copy[] {
  const byBarcode = new Map<string | number, Copy>();
  copies.forEach((copy, i) => {
    const key = barcodesOf(copy)[0] ?? i;
    const same = byBarcode.get(key);
    byBarcode.set(key, same ? together(same, copy) : copy);
  });
  const barcoded = [...byBarcode.keys()].filter((key) => typeof key === 'string');
  for (const [key, shelf] of byBarcode) {
    if (typeof key === 'string' || !isShelf(shelf)) continue;
    const at = barcoded.findIndex((one) => couldBeOneCopy(shelf, byBarcode.get(one)!));
    const [barcode] = at < 0 ? [] : barcoded.splice(at, 1);
    if (barcode === undefined) continue;
    byBarcode.set(barcode, together(byBarcode.get(barcode)!, shelf));
    byBarcode.delete(key);
  }
  return [...byBarcode.values()];
}

/** A piece with its own barcode or copy number does not take that of the 852 that it shares. */
function onShelf(piece: Copy, shelf: Copy): Copy {
  const fits = ({ element, text }: IncomingValue): boolean =>
    !/^(barcode|copy-number)$/.test(element) || (valueOfCopy(piece, element) ?? text) === text;
  return [...piece, ...shelf.filter(fits)];
}

/** A copy for each field that stands for one, with the 852 that it is shelved under. */
export function listedCopiesIn(fields: Field[]): { copy: Copy; own: Field; shelf?: Field }[] {
  const [shelves, pieces] = [tagged(fields, '852'), tagged(fields, '876 877 878')];
  const byBarcode = new Map(shelves.map((shelf) => [firstOf(shelf, 'p'), shelf]));
  const shelfOf = (piece: Field, i: number): Field | undefined =>
    (firstOf(piece, 'p') !== undefined && byBarcode.get(firstOf(piece, 'p'))) ||
    (holding(piece) !== undefined && shelves.find((shelf) => holding(shelf) === holding(piece))) ||
    (shelves.length === pieces.length ? shelves[i] : shelves.length === 1 ? shelves[0] : undefined);
  const barcodesIn = (all: Field[]): string[] => barcodesOf(all.flatMap(valuesIn));
  // An 852 with a barcode that none of its pieces has is one more copy.
  const isCovered = (shelf: Field, own: Field[]): boolean =>
    own.length > 0 &&
    barcodesIn([shelf]).every((one) =>
      own.some((piece) => (barcodesIn([piece])[0] ?? one) === one),
    );
  const under = pieces.map(shelfOf);
  const piecesOn = (shelf: Field): Field[] => pieces.filter((_piece, i) => under[i] === shelf);
  const local = tagged(fields, Object.keys(REQUIRED).join(' ')).filter((field) =>
    firstOf(field, REQUIRED[field.tag]!),
  );
  return [
    ...pieces.map((own, i) => ({ own, shelf: under[i] })),
    ...shelves.filter((own) => !isCovered(own, piecesOn(own))).map((own) => ({ own, shelf: own })),
    ...local.map((own) => ({ own, shelf: undefined })),
  ]
    .map(({ own, shelf }) => ({
      own,
      shelf,
      copy: onShelf(valuesIn(own), shelf === own ? [] : valuesIn(shelf)),
    }))
    .filter(({ copy }) => copy.length > 0);
}

type Listed = ReturnType<typeof listedCopiesIn>[number];

/** The copy that a statement of holdings is about: by its $8, else by the 852 that it follows. */
function holderOf(statement: Field, listed: Listed[], interleaved: boolean): Listed | undefined {
  const link = firstOf(statement, '8');
  const onShelves = listed.filter(({ shelf }) => shelf);
  const piece = link?.includes('.') && listed.find(({ own }) => firstOf(own, '8') === link);
  if (piece) return piece;
  if (new Set(onShelves.map(({ shelf }) => shelf)).size <= 1)
    return onShelves[0] ?? (listed.length === 1 ? listed[0] : undefined);
  const before = onShelves.findLast(({ shelf }) => interleaved && shelf!.index < statement.index);
  return onShelves.find(({ shelf }) =>
    before ? shelf === before.shelf : link && holding(shelf!) === holding(statement),
  );
}

/** The copies on the shelves, and the statements of holdings that fit no one of them. */
export function shelvedCopiesIn(fields: Field[]): { copies: Copy[]; unplaced: IncomingValue[] } {
  const [listed, statements] = [listedCopiesIn(fields), holdingsStatementsIn(fields)];
  const first = statements[0]?.[0].index ?? Infinity;
  const interleaved = listed.some(({ shelf }) => shelf && shelf.index > first);
  const unplaced = statements.flatMap(([field, value]) =>
    holderOf(field, listed, interleaved)?.copy.push(value) ? [] : value,
  );
  // An 852 that has a run of volumes is more than any one of them.
  const shelves = new Set(
    listed.flatMap(({ own, copy }) =>
      own.tag === '852' && !valueOfCopy(copy, 'holdings') ? [copy] : [],
    ),
  );
  const local = listed.some(({ own }) => own.tag > '9');
  const all = listed.map(({ copy }) => copy);
  return { copies: withoutDoubles(all, (copy) => local && shelves.has(copy)), unplaced };
}
