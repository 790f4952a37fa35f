// The text of a UNIMARC subfield as a reader should see it. The record itself keeps its damage.
import { isUtf8 } from 'node:buffer';
import { isArticle } from '../../../rules/text/articles.ts';
import { decodeWindows1252 } from '../../text/encodings.ts';
import { decodeIso5426 } from '../iso5426.ts';
import type { DataField, MarcRecord } from '../record.ts';

export interface SourceSubfield {
  code: string;
  text: string;
  /** Its place among the field's subfields. */
  index: number;
  /** How many characters at its start filing skips, if marks say so. */
  nonfiling: number;
}

/** The marks before and after words that filing skips, as systems write them. */
const NONSORTING: [begin: string, end: string][] = [
  ['\x98', '\x9c'],
  ['\x88', '\x89'],
  ['\x1bH', '\x1bI'],
  ['<<', '>>'],
  ['≠NSB≠', '≠NSE≠'],
  ['{NSB}', '{NSE}'],
];

export const nonsortingMarksIn = (text: string): [string, string] | undefined =>
  NONSORTING.find(([begin, end]) => text.startsWith(begin) && text.includes(end));

function withoutMarks(marked: string): { text: string; nonfiling: number } {
  // Sudoc and SBN put one mark before the first word that files.
  const [opening = '', article = ''] = /^(\p{L}{1,4}(?: |['’] ?))[@*](?=\S)/u.exec(marked) ?? [];
  if (article && isArticle(article.trim()))
    return { text: article + marked.slice(opening.length), nonfiling: article.length };
  const [begin = '', end] = nonsortingMarksIn(marked) ?? [];
  const skipped = end ? marked.indexOf(end) - begin.length : 0;
  const opened = end ? marked.replace(begin, '').replace(end, '') : marked;
  // Within a text, angle brackets are more often quotation marks.
  const marks = NONSORTING.flat().filter((mark) => !/[<>]/.test(mark));
  const text = marks.reduce((rest, mark) => rest.replaceAll(mark, ''), opened);
  return { text, nonfiling: skipped > 0 && text[skipped] === ' ' ? skipped + 1 : skipped };
}

const WINDOWS_1252 = decodeWindows1252(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)));

/** UTF-8 that was taken for Latin-1 and encoded again, as in "8Â°" for "8°". */
function encodedOnce(text: string): string {
  if (!/[\xc2-\xd8\xe2][\x80-\xbf\u0152-\u2122]/.test(text)) return text;
  const bytes = [...text].map((one) =>
    one <= '\xff' ? one.charCodeAt(0) : WINDOWS_1252.indexOf(one),
  );
  const buffer = Buffer.from(bytes);
  // A capital with an accent before a closing quotation mark is no damage.
  const meant = bytes.includes(-1) || !isUtf8(buffer) || !/[ÂÃÄÅÎÐÑâ]/.test(text);
  return meant ? text : encodedOnce(buffer.toString('utf8').normalize('NFC'));
}

/** ISO 5426 that was taken for Latin-1 has capitals in place of accents, as in "sociÂetÂe". */
function isMisreadIso5426({ fields }: MarcRecord): boolean {
  const text = fields.flatMap((field) => ('subfields' in field ? field.subfields : [])).join();
  return /[a-z](?:[ÁÂÃÈ][aeiou]|Ðc)/.test(text) && !/[àçéèêôü]/.test(text);
}

/** Gives the function that reads the subfields of a record's fields. */
export function subfieldReader(record: MarcRecord): (field: DataField) => SourceSubfield[] {
  const misread = isMisreadIso5426(record);
  const read = (written: string): { text: string; nonfiling: number } => {
    if (!/[^ -~]|[<{@*]/.test(written)) return { text: written.trim(), nonfiling: 0 };
    const mended = misread ? decodeIso5426(written) : encodedOnce(written);
    const { text, nonfiling } = withoutMarks(mended.replace(/[\u200e\u200f]/g, '').trim());
    return { text: text.trim(), nonfiling };
  };
  return ({ subfields }) =>
    subfields
      .map(([code, written], index) => ({ code, index, ...read(written) }))
      .filter(({ text }) => text);
}
