// RIS and EndNote's tagged text, which citation programs exchange. Each tag is read as a column.
import { TOO_LONG } from '../marc/fields.ts';
import { MOST_RECORD_BYTES, type ReadResult } from '../marc/record.ts';
import { FileDecoder } from '../text/file-decoder.ts';
import { linesOf } from '../text/lines.ts';
import { withCopiesGathered } from './copies.ts';
import { programNamed } from './programs.ts';
import type { SheetOptions } from './readings.ts';
import { Sheet, type RowResult } from './sheet.ts';

export interface TaggedFormat {
  name: string;
  /** Captures a line's tag and its text. */
  line: RegExp;
  /** The line that opens a reference, which also tells the format. */
  opening: RegExp;
  /** By header, the tags. The headers are those of EndNote's own columns, or usual ones. */
  headers: Record<string, string>;
}

const RIS: TaggedFormat = {
  name: 'RIS',
  line: /^([A-Z][A-Z\d])\s{1,2}[-–](?:\s(.*))?$/s,
  opening: /^TY {1,2}- /m,
  headers: {
    'Reference Type': 'TY',
    Title: 'TI T1 CT',
    'Secondary Title': 'T2 JF BT',
    Journal: 'JO',
    'Tertiary Title': 'T3',
    Author: 'AU A1',
    'Secondary Author': 'A2 ED',
    'Tertiary Author': 'A3',
    'Subsidiary Author': 'A4',
    Year: 'PY Y1',
    Date: 'DA',
    Publisher: 'PB',
    'Place Published': 'CY PP',
    Edition: 'ET',
    Volume: 'VL',
    Number: 'IS',
    'Series Volume': 'SV',
    'Number of Volumes': 'NV',
    Pages: 'SP EP',
    'ISBN/ISSN': 'SN',
    DOI: 'DO',
    URL: 'UR',
    Language: 'LA',
    Abstract: 'AB N2',
    Keywords: 'KW',
    Notes: 'N1',
    'Research Notes': 'RN',
    'Call Number': 'CN',
    'Accession Number': 'AN',
    Label: 'LB ID',
    'Short Title': 'ST',
    'Alternate Title': 'J1 J2 JA',
    'Type of Work': 'M3',
    'Original Publication': 'OP',
    'Author Address': 'AD',
    'File Attachments': 'L1 L2 L4',
    'Access Date': 'Y2',
    'Name of Database': 'DB',
    'Database Provider': 'DP',
  },
};

const ENDNOTE: TaggedFormat = {
  name: 'EndNote',
  line: /^%(\S)(?: (.*))?$/s,
  opening: /^%0 /m,
  headers: {
    'Reference Type': '0',
    Title: 'T',
    'Secondary Title': 'B J',
    'Tertiary Title': 'S',
    Author: 'A',
    'Secondary Author': 'E',
    'Tertiary Author': 'Y',
    'Subsidiary Author': '?',
    Year: 'D',
    Date: '8',
    Publisher: 'I',
    'Place Published': 'C',
    Edition: '7',
    Volume: 'V',
    Number: 'N',
    'Number of Volumes': '6',
    Pages: 'P',
    'ISBN/ISSN': '@',
    DOI: 'R',
    URL: 'U',
    Language: 'G',
    Abstract: 'X',
    Keywords: 'K',
    Notes: 'Z',
    'Research Notes': '<',
    'Call Number': 'L',
    'Accession Number': 'M',
    Label: 'F',
    'Short Title': '!',
    'Alternate Title': 'O',
    'Type of Work': '9',
    'Original Publication': '(',
    'Author Address': '+',
    'File Attachments': '>',
    'Access Date': '[',
    'Name of Database': '~',
    'Database Provider': 'W',
  },
};

/** A database may put a few lines about itself above the first reference. */
export const taggedFormatOf = (opening: string): TaggedFormat | undefined =>
  [RIS, ENDNOTE].find((format) => format.opening.test(opening.slice(0, 1000)));

interface Reference {
  /** The number of its first line. */
  number: number;
  lines: string[];
  size: number;
}

async function* referencesIn(
  chunks: AsyncIterable<Buffer>,
  { opening }: TaggedFormat,
): AsyncGenerator<Reference> {
  let open: Reference | undefined;
  let number = 0;
  for await (const line of linesOf(chunks, MOST_RECORD_BYTES)) {
    number++;
    if (opening.test(line)) {
      if (open) yield open;
      open = { number, lines: [], size: 0 };
    }
    if (open && (open.size += line.length + 1) <= MOST_RECORD_BYTES) open.lines.push(line);
  }
  if (open) yield open;
}

/** The text under each header. A line with no tag goes on from the one above. */
function valuesIn(
  lines: string[],
  format: TaggedFormat,
  headers: Map<string, string>,
): Map<string, string> {
  const values = new Map<string, string>();
  let header = '';
  for (const line of lines) {
    const [, tag, text = tag ? '' : line] = format.line.exec(line) ?? [];
    if (tag === 'ER') break;
    if (tag) header = headers.get(tag) ?? (format === RIS ? tag : `%${tag}`);
    // RIS writes a date as 1999/03//.
    const value = /^(Year|Date)$/.test(header) ? text.trim().replace(/\/+$/, '') : text.trim();
    const before = values.get(header);
    if (!value || value === before) continue;
    const joint =
      tag === 'EP' ? '-' : tag || /^(Keywords|URL|ISBN)|Author$/.test(header) ? '\n' : ' ';
    values.set(header, before ? before + joint + value : value);
  }
  // JO is the journal's only name in some files, and its short one in others.
  const short = values.has('Secondary Title') && values.get('Journal');
  if (short && values.delete('Journal')) values.set('Journal Abbreviation', short);
  return values;
}

async function* resultsOf(
  chunks: AsyncIterable<Buffer>,
  format: TaggedFormat,
  options: SheetOptions,
): AsyncGenerator<RowResult> {
  const headers = new Map(
    Object.entries(format.headers).flatMap(([header, tags]) =>
      tags.split(' ').map((tag) => [tag, header] as const),
    ),
  );
  const sheet = new Sheet([], options, {
    program: { ...programNamed('EndNote'), name: format.name },
  });
  const decoding = new FileDecoder();
  for await (const { number, lines, size } of referencesIn(chunks, format)) {
    const name = `Line ${number}`;
    if (size > MOST_RECORD_BYTES) {
      yield { fault: `${name}: ${TOO_LONG}` };
      continue;
    }
    const bytes = Buffer.from(lines.join('\n'), 'latin1');
    const { text, guessed } = decoding.decode(bytes);
    const values = valuesIn(text.split('\n'), format, headers);
    const warnings = guessed ? decoding.warnings() : [];
    const places = [...values.keys()].map((header) => sheet.placeOf(header));
    const result = sheet.read({
      name,
      texts: [...values.values()],
      places,
      warnings,
      received: { bytes: () => bytes, guessed },
    });
    if (result) yield result;
  }
  sheet.report();
}

export const readTagged = (
  chunks: AsyncIterable<Buffer>,
  format: TaggedFormat,
  options: SheetOptions,
): AsyncGenerator<ReadResult> => withCopiesGathered(resultsOf(chunks, format, options));
