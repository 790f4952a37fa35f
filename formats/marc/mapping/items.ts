// The copies that a bibliographic record carries within it, with what its notes say of them.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { ONLINE } from '../../../rules/matching/copies.ts';
import type { MarcRecord } from '../record.ts';
import { leadsToItself } from './addresses.ts';
import { copyNoteIn, isAlwaysOfCopies, publicFields } from './copy-notes.ts';
import { firstOf, from, piecesOf, tagged, type Field } from './field.ts';
import { isContinued } from './instalments.ts';
import { shelvedCopiesIn, valueOfCopy, type Copy } from './item-fields.ts';

const RESTRICTED = /\brestricted\b|\b(subscribers|patrons|users|members) only\b/i;

/** The addresses in an 856, unless they lead to something about the resource, such as a review. */
export function addressesIn(field: Field): IncomingValue[] {
  const designation = firstOf(field, '3y')?.slice(0, 200);
  if (!leadsToItself(field)) return [];
  const addresses = piecesOf(field, 'u').map((piece) =>
    from(field, [piece], { element: 'url', text: piece.text, ...(designation && { designation }) }),
  );
  const limits = piecesOf(field, 'z')
    .filter(({ text }) => addresses.length > 0 && RESTRICTED.test(text))
    .map((piece) => {
      const text = piece.text.replace(/^- |:$/g, '');
      return from(field, [piece], { element: 'restrictions', text });
    });
  return [...addresses, ...limits];
}

/** An 856 that leads to the resource itself, and not to a version of it, is a copy. */
function onlineCopyIn(fields: Field[]): Copy[] {
  const links = tagged(fields, '856');
  const own = links.filter(({ ind2 }) => ind2 === '0');
  const isBare = (field: Field): boolean => field.ind2 === ' ' && !firstOf(field, '3yz');
  const isOnline = (field: Field): boolean => /online resource/i.test(firstOf(field, 'a') ?? '');
  const bare = own.length === 0 && tagged(fields, '300 338').some(isOnline);
  const addresses = (bare ? links.filter(isBare) : own).flatMap(addressesIn);
  return addresses.length > 0 ? [[{ element: 'location', text: ONLINE }, ...addresses]] : [];
}

/** Other libraries copy these agencies' records, notes and all, so their $5 is seldom the holder's. */
const COPIED_FROM = ['DLC', 'DNLM', 'DNAL', 'DGPO', 'Uk', 'CaOONL', 'DE-101', 'MiAaHDL'];

/** Only a copy that exists can have these. */
const SHOWS_A_COPY = ['provenance', 'marks', 'condition', 'exhibitions', 'owner'];

class Copies {
  readonly online: Copy[];
  /** The copies that are known only from a $5, by its institution. */
  readonly noted = new Map<string | undefined, Copy>();
  /** The institution in each 852 $a, by the field's place. */
  private readonly holders: Map<number | undefined, string | undefined>;

  constructor(
    readonly shelved: Copy[],
    fields: Field[],
  ) {
    this.online = onlineCopyIn(fields);
    this.holders = new Map(tagged(fields, '852').map((one) => [one.index, firstOf(one, 'a')]));
  }

  private holderOf(copy: Copy): string | undefined {
    return copy.map(({ field }) => this.holders.get(field)).find(Boolean);
  }

  /** The copies on the shelves that an institution could have. */
  private heldBy(institution: string | undefined): Copy[] {
    if (!institution) return this.shelved;
    const own = this.shelved.filter((copy) => this.holderOf(copy) === institution);
    if (own.length > 0 || COPIED_FROM.includes(institution)) return own;
    // A name in words may be that of any code.
    return this.shelved.filter((copy) => !/^\S+$/.test(this.holderOf(copy) ?? ''));
  }

  /** The copies that a note or an owner is about. None, if the record does not tell which. */
  describedBy(field: Field, { element, text }: IncomingValue): Copy[] {
    const institution = firstOf(field, '5')?.replace(/\.$/, '');
    const held = this.heldBy(institution);
    const number = /\b(?:copy|cop\.|c\.) ?(\d+)\b/i.exec(firstOf(field, '3') ?? text ?? '')?.[1];
    const numbered = held.filter((copy) => number && valueOfCopy(copy, 'copy-number') === number);
    if (numbered.length === 1) return numbered;
    if (held.length === 1 || (held.length > 1 && element === 'restrictions' && !number))
      return held;
    // An owner has no place but on a copy.
    if (held.length > 1) return element === 'owner' ? held.slice(0, 1) : [];
    const foreign = COPIED_FROM.includes(institution ?? '');
    if (element === 'restrictions' && !foreign && this.online.length > 0) return this.online;
    const known = this.noted.get(institution);
    if (known) return [known];
    const shown = SHOWS_A_COPY.includes(element) || field.tag === '563' || field.tag === '655';
    if (!shown && (foreign || !institution)) return [];
    // A holdings record replaces a supplied location with its own.
    const location = {
      element: 'location',
      text: institution,
      ...(!foreign && { supplied: true }),
    };
    return [this.noted.set(institution, institution ? [location] : []).get(institution)!];
  }
}

export interface EmbeddedCopies {
  items: Copy[];
  /** Whether more follow in instalments. */
  continued: boolean;
  /** Whether a field was taken for a note on a copy, and so is none of the manifestation's. */
  isCopyNote: (field: Field) => boolean;
}

/** `owners` are the record's names that had a copy. */
export function embeddedCopiesIn(
  record: MarcRecord,
  given: Field[],
  owners: IncomingValue[],
): EmbeddedCopies {
  const fields = publicFields(record, given);
  const continued = isContinued(fields);
  const all = shelvedCopiesIn(fields).copies;
  const [copies, taken] = [new Copies(all, fields), new Set<number>()];
  const shelved = continued ? all.slice(0, 1) : all;
  for (const owner of owners) {
    const field = fields.find(({ index }) => index === owner.field);
    const [copy] = continued || !field ? shelved : copies.describedBy(field, owner);
    copy?.push(owner);
  }
  for (const field of continued ? [] : fields) {
    const note = (isAlwaysOfCopies(field) || firstOf(field, '5')) && copyNoteIn(field);
    if (!note) continue;
    for (const copy of copies.describedBy(field, note)) {
      copy.push(note);
      taken.add(field.index);
    }
  }
  return {
    items: [...shelved, ...copies.noted.values(), ...copies.online],
    continued,
    isCopyNote: ({ index }) => taken.has(index),
  };
}
