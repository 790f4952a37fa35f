// The notes that tell of one copy: who had it, what is written in it, and who may use it.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { privatePartsOf } from '../../../rules/privacy/private-fields.ts';
import type { MarcRecord } from '../record.ts';
import { firstOf, from, piecesOf, type Field } from './field.ts';

interface CopyNote {
  element: string;
  /** The subfields that make up the text. An address, a price and a nonpublic note are none of them. */
  codes: string;
  /** Words that put it under another element. The first that fit count. */
  unless?: [words: RegExp, element: string][];
  label?: string;
  /** Whether it is about a copy even in a bibliographic record, and with no $5. */
  ofCopies?: boolean;
}

const FREE_TO_USE: CopyNote['unless'] = [
  [/public domain|creative commons|open access|unrestricted|no (known )?restrictions/i, 'note'],
];

const OWNERSHIP = { element: 'provenance', ofCopies: true };

const GENERAL: CopyNote = {
  element: 'note',
  codes: '3a',
  unless: [
    [/\b(imperfect|incomplete|lacks|lacking|wanting|damaged|mutilated|torn)\b/i, 'condition'],
    [/\b(signed by|inscri|autograph|annotat|bookplate|marginalia|stamp)/i, 'marks'],
    [/^(source|provenance):|\b(gift|bequest) of\b/i, 'provenance'],
  ],
};

const COPY_NOTES: Record<string, CopyNote> = {
  361: { ...OWNERSHIP, codes: '3oaflz' },
  500: GENERAL,
  501: { element: 'note', codes: 'a' },
  506: { element: 'restrictions', codes: '3abcdef', unless: FREE_TO_USE },
  540: { element: 'restrictions', codes: '3abcdf', unless: FREE_TO_USE },
  541: { ...OWNERSHIP, codes: '3acd' },
  561: { ...OWNERSHIP, codes: '3a' },
  562: { element: 'marks', codes: '3abc', ofCopies: true },
  563: { element: 'note', codes: '3a', label: 'Binding', ofCopies: true },
  583: {
    element: 'treatment',
    codes: '3abcdeilz',
    unless: [
      [/\b(commit|committed) to (retain|archive)\b/i, 'note'],
      [/\b(will|queued|request(ed)?|scheduled|to be)\b/i, 'scheduled-treatment'],
      [/\bcondition review/i, 'condition'],
      [/\bexhibit/i, 'exhibitions'],
    ],
    ofCopies: true,
  },
  584: { element: 'note', codes: '3ab' },
  585: { element: 'exhibitions', codes: '3a', ofCopies: true },
  590: GENERAL,
  655: { element: 'note', codes: 'a', label: 'Kind of copy' },
  843: { element: 'note', codes: '3abcdefmn', ofCopies: true },
  845: { element: 'restrictions', codes: '3abcdf', unless: FREE_TO_USE, ofCopies: true },
};

/** A record's fields, less all that is for catalogers only. */
export function publicFields(record: MarcRecord, fields: Field[]): Field[] {
  const parts = privatePartsOf(record);
  if (parts.size === 0) return fields;
  return fields.flatMap((field) => {
    const part = parts.get(field.index);
    if (!part || part === 'field') return part ? [] : field;
    return { ...field, pieces: field.pieces.filter(({ index }) => !part.includes(index)) };
  });
}

/** What a field would say of a copy, if it is a note that can be about one. */
export function copyNoteIn(field: Field): IncomingValue | undefined {
  const { tag, ind1, script } = field;
  const note = Object.hasOwn(COPY_NOTES, tag) ? COPY_NOTES[tag] : undefined;
  if (!note) return undefined;
  const pieces = piecesOf(field, note.codes);
  if (pieces.every(({ code }) => code === '3') || (tag === '583' && !firstOf(field, 'az')))
    return undefined;
  const words = pieces.map(({ text }) => text).join(' ');
  const open = tag === '506' && ind1 === '0';
  const element = open
    ? 'note'
    : (note.unless?.find(([one]) => one.test(words))?.[1] ?? note.element);
  const text = note.label ? `${note.label}: ${words}` : words;
  return from(field, pieces, { element, text, ...(script && { script }) });
}

export const isAlwaysOfCopies = ({ tag }: Field): boolean => !!COPY_NOTES[tag]?.ofCopies;
