// Where the text of each element goes. It mirrors the importer's table, so each reads back at its
// level. An element with no row goes in a general note, after its label.
import type { EntityType } from '../../../../rules/entity.ts';

export interface MarcLocation {
  tag: string;
  indicators: string;
  code: string;
  /** The subfield that takes the statement's designation, and the mark before it. */
  designation?: [code: string, mark: string];
  /** A subfield that always comes first. */
  before?: [code: string, text: string];
  /** Whether the element's label introduces the text. */
  labelled?: boolean;
}

/** A field that several elements share, with each one's subfield and preceding mark, in order. */
export interface Area {
  tag: string;
  indicators: string;
  slots: [element: string, code: string, mark: string][];
  /** Whether the field ends in a full stop. */
  stop?: boolean;
}

export const TITLE_AREA: Area = {
  tag: '245',
  indicators: '00',
  stop: true,
  slots: [
    ['title', 'a', '.'],
    ['alternative-title', 'a', ','],
    ['parallel-title', 'b', ' ='],
    ['subtitle', 'b', ' :'],
    ['responsibility', 'c', ' /'],
    ['expression-responsibility', 'c', ' /'],
  ],
};

export const AREAS: Area[] = [
  TITLE_AREA,
  {
    tag: '255',
    indicators: '  ',
    slots: [
      ['scale', 'a', ' ;'],
      ['projection', 'b', ' ;'],
    ],
  },
  {
    tag: '264',
    indicators: ' 1',
    stop: true,
    slots: [
      ['place', 'a', ' ;'],
      ['publisher', 'b', ' :'],
      ['date', 'c', ','],
    ],
  },
  {
    tag: '300',
    indicators: '  ',
    slots: [
      ['extent', 'a', ','],
      ['physical-details', 'b', ' :'],
      ['dimensions', 'c', ' ;'],
    ],
  },
];

const copy = (tag: string, codes: string): Area => ({
  tag,
  indicators: '  ',
  slots: ['location', 'call-number', 'copy-number', 'barcode', 'note'].flatMap((element, i) =>
    codes[i] === '-' ? [] : [[element, codes[i]!, '']],
  ),
});

export const COPY_AREA = copy('852', 'bhtpz');
/** The other fields in which copies are imported. */
export const COPY_AREAS = [
  COPY_AREA,
  copy('876', '--tpz'),
  copy('877', '--tpz'),
  copy('878', '--tpz'),
  copy('945', 'lagi-'),
  copy('949', 'maci-'),
  copy('952', 'botpz'),
  copy('999', 'maci-'),
];

const at = (
  tag: string,
  indicators: string,
  code = 'a',
  more: Partial<MarcLocation> = {},
): MarcLocation => ({
  tag,
  indicators: indicators.replaceAll('#', ' '),
  code,
  ...more,
});

const NOTE = at('500', '##');
const LABELLED_NOTE = { ...NOTE, labelled: true };
const languageNote = at('546', '##', 'a', { labelled: true });

const OF_THE_WORK: Record<string, MarcLocation> = {
  'variant-title': at('246', '3#'),
  'earlier-title': at('247', '10'),
  coordinates: at('255', '##', 'c'),
  equinox: at('255', '##', 'e'),
  form: at('380', '##'),
  medium: at('382', '0#'),
  'music-number': at('383', '##'),
  key: at('384', '0#'),
  note: NOTE,
  contents: at('505', '0#'),
  summary: at('520', '##'),
  copyright: at('542', '1#', 'n'),
  'collection-history': at('545', '##'),
  'custodial-history': at('561', '1#'),
  'relationship-note': at('580', '##'),
  identifier: at('758', '##', '0', { before: ['i', 'Work identifier:'] }),
};

const OF_THE_PUBLICATION: Record<string, MarcLocation> = {
  isbn: at('020', '##', 'a', { designation: ['q', ''] }),
  issn: at('022', '##'),
  'issn-l': at('023', '0#'),
  upc: at('024', '1#'),
  'issue-number': at('028', '02'),
  'matrix-number': at('028', '12'),
  'plate-number': at('028', '22'),
  'publisher-number': at('028', '52'),
  'variant-title': at('246', '3#'),
  edition: at('250', '##'),
  distributor: at('264', '#2', 'b'),
  manufacturer: at('264', '#3', 'b'),
  'copyright-date': at('264', '#4', 'c'),
  frequency: at('310', '##'),
  'mode-of-issuance': at('334', '##'),
  media: at('337', '##'),
  'base-material': at('340', '##'),
  'applied-material': at('340', '##', 'c'),
  process: at('340', '##', 'd'),
  colour: at('340', '##', 'g'),
  generation: at('340', '##', 'j'),
  polarity: at('340', '##', 'o'),
  'recording-type': at('344', '##'),
  'playing-speed': at('344', '##', 'c'),
  channels: at('344', '##', 'g'),
  sound: at('344', '##', 'i'),
  'projection-trait': at('345', '##'),
  'broadcast-standard': at('346', '##', 'b'),
  'file-format': at('347', '##', 'b'),
  numbering: at('362', '0#'),
  chronology: at('362', '0#'),
  medium: at('382', '2#'),
  key: at('384', '1#'),
  'series-statement': at('490', '0#', 'a', { designation: ['v', ' ;'] }),
  note: NOTE,
  restrictions: at('506', '1#'),
  credits: at('508', '##'),
  'recording-date': at('518', '##', 'd', { before: ['o', 'Recorded'] }),
  'recording-place': at('518', '##', 'p', { before: ['o', 'Recorded'] }),
  'performance-date': at('518', '##', 'd', { before: ['o', 'Performed'] }),
  'performance-place': at('518', '##', 'p', { before: ['o', 'Performed'] }),
  reproduces: at('533', '##', 'n'),
  'system-requirements': at('538', '##'),
  'caption-language': languageNote,
  'sound-track-language': languageNote,
  'sung-language': languageNote,
  'intertitle-language': languageNote,
  'summary-language': languageNote,
  identifier: at('758', '##', '0', { before: ['i', 'Expression identifier:'] }),
  url: at('856', '40', 'u', { designation: ['y', ''] }),
  'related-url': at('856', '42', 'u', { designation: ['3', ''] }),
};

const OF_THE_EXPRESSION: Record<string, MarcLocation> = {
  ...OF_THE_PUBLICATION,
  // The one note that the importer takes for the expression's.
  note: at('518', '##'),
};

/** What has a field of its own in a holdings record. Anywhere else it is a note in the copy's 852. */
export const OF_THE_COPY: Record<string, MarcLocation> = {
  restrictions: at('506', '##'),
  provenance: at('561', '1#'),
  marks: at('562', '##'),
  treatment: at('583', '1#'),
  url: OF_THE_PUBLICATION.url!,
  holdings: at('866', '40', 'a', { before: ['8', '0'] }),
};

/** The tags for what is held besides the main run. */
export const HELD_PARTS: Record<string, string> = { Supplement: '867', Index: '868' };

export function marcLocationOf(type: EntityType, element: string): MarcLocation {
  if (element === 'private-note') return at('583', '0#', 'x');
  if (type === 'item' && element in OF_THE_COPY) return OF_THE_COPY[element]!;
  const table =
    type === 'work' ? OF_THE_WORK : type === 'expression' ? OF_THE_EXPRESSION : OF_THE_PUBLICATION;
  return table[element] ?? LABELLED_NOTE;
}
