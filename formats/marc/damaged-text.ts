// Damage that other systems did to a record's text. The record is kept as it came, so the
// description mends what can be mended, and the import warns of what took a guess.
import { isUtf8 } from 'node:buffer';
import { decodeHTMLStrict } from 'entities/decode';
import { decodeWindows1252 } from '../text/encodings.ts';
import { decodeMarc8 } from './marc8.ts';
import type { DataField, MarcRecord } from './record.ts';

const REFERENCE = /&(?:[a-z][a-z\d]{1,30}|#\d{2,7}|#x[\da-f]{2,6});/gi;

/** Text that was escaped for XML or HTML, perhaps more than once. */
export function withReferencesDecoded(text: string): string {
  return text.replace(/&(?:amp;)+/g, '&').replace(REFERENCE, (reference) => {
    const decoded = decodeHTMLStrict(reference);
    return decoded === '\ufffd' ? reference : decoded;
  });
}

/** MARC-8 that has lost its escape characters: East Asian, then Cyrillic, Greek, Hebrew and Arabic. */
const LOST_ESCAPES =
  /\$1(?:[!-~]{3}| ){1,400}?(?:\(B|$)|\([NS23][ -'*-~]{2,1000}(?:\([NQ34][ -'*-~]{1,1000}){0,40}\(B/g;

function withEscapesRestored(text: string): string {
  return text.replace(LOST_ESCAPES, (run, at: number) => {
    const eastAsian = run.startsWith('$');
    // Real parentheses are closed, and real prices do not go on with an exclamation mark.
    const plain = eastAsian
      ? !/^\$1!|\(B$/.test(run)
      : text.includes(')', at) || !/[A-Za-z`]{2}/.test(run.slice(2, -2));
    if (plain) return run;
    const escaped = eastAsian ? `\x1b${run.replace(/\(B$/, '')}` : run.replaceAll('(', '\x1b(');
    const problems: string[] = [];
    const decoded = decodeMarc8(Buffer.from(escaped, 'latin1'), (one) => problems.push(one));
    return problems.length === 0 ? decoded : run;
  });
}

const HIGH_BYTES = Buffer.from(Array.from({ length: 64 }, (_byte, i) => 0x80 + i));
const FOLLOWERS = decodeWindows1252(HIGH_BYTES);
const FOLLOWER = `[\\x80-\\xbf${FOLLOWERS.slice(0, 32)}]`;
/** UTF-8 that was read as Windows-1252. Only openings that no language has are taken for it. */
const MISREAD = new RegExp(
  `[ÂÃ]${FOLLOWER}|â[€\\x80]${FOLLOWER}|(?:[Î-Ù]${FOLLOWER}){3}|(?:[ã-é]${FOLLOWER}{2}){2}`,
);
const SEQUENCES = new RegExp(`[Â-ß]${FOLLOWER}|[à-ï]${FOLLOWER}{2}`, 'g');

function withUtf8Restored(text: string): string {
  // "IRMÃ»" ends a word in capitals, where the misreading would go on.
  if (!MISREAD.test(text.replace(/(?<=\p{Lu})Ã[»”’…\xa0](?!\p{L})/gu, ''))) return text;
  return text.replace(SEQUENCES, (run) => {
    const bytes = Buffer.from(
      [...run].map((one) => (one > '\xff' ? 0x80 + FOLLOWERS.indexOf(one) : one.charCodeAt(0))),
    );
    return isUtf8(bytes) ? bytes.toString('utf8') : run;
  });
}

/** Nearly all text has none of these, and needs no closer look. */
const SUSPECT =
  /&[#a-zA-Z]\w+;|\$1|\(B|[Â-é][\x80-\xbf\u0152-\u0192\u02c6\u02dc\u2013-\u2122]|\ufffd/;

/** A subfield's text as it was meant. */
export function mended(text: string): string {
  if (!SUSPECT.test(text)) return text;
  return withReferencesDecoded(withUtf8Restored(withEscapesRestored(text))).normalize('NFC');
}

const excerpt = (text: string): string => `“${text.slice(0, 40)}”`;

/** The mended text, from a little before its first difference. */
function shownAs(text: string): string {
  const whole = mended(text);
  const first = text.split('').findIndex((one, i) => one !== whole[i]);
  return excerpt(whole.slice(Math.max(0, first - 20)));
}

function* damageIn({ tag, subfields }: DataField, replaced: boolean): Generator<string> {
  // Local fields, whose tags have a 9 or a letter, may have any code.
  const local = !/^[0-8]{3}$/.test(tag) && tag !== '490';
  for (const [code, text] of subfields) {
    if (!/^[a-z\d]$/.test(code) && (!local || !/^[!-~]$/.test(code))) {
      yield `Field ${tag} has a subfield with the code “${code}”, which MARC does not allow. It is kept in the record, but left out of the description.`;
    }
    if (!SUSPECT.test(text)) continue;
    if (withEscapesRestored(text) !== text) {
      yield `Field ${tag} has MARC-8 that lost its escapes, and is shown as ${shownAs(text)}.`;
    } else if (code === '1' && /^![!-~]{2}.*\(B/.test(text)) {
      yield `Field ${tag} seems to have MARC-8 that lost its escapes. Check its text.`;
    } else if (!local && withUtf8Restored(text) !== text) {
      yield `Field ${tag} has UTF-8 that was once misread, and is shown as ${shownAs(text)}.`;
    }
    if (!replaced && text.includes('\ufffd')) {
      yield `Field ${tag} has \ufffd, where a character was lost before the record came here.`;
    }
  }
}

/** `known` are the reader's own warnings, which account for any replacement character that it made. */
export function damageWarnings({ fields }: MarcRecord, known: string[]): string[] {
  const replaced = known.some((warning) => warning.includes('\ufffd'));
  const warnings = new Set<string>();
  for (const field of fields) {
    if (field.tag && !/^[\dA-Za-z][\dA-Za-z ]{2}$/.test(field.tag)) {
      warnings.add(
        `A field has the tag ${excerpt(field.tag)}, and is left out of the description.`,
      );
    }
    if ('subfields' in field)
      for (const warning of damageIn(field, replaced)) warnings.add(warning);
  }
  return [...warnings];
}
