import { piecesOf, type Field } from './field.ts';
import { unpunctuated } from './punctuation.ts';

/** A 245 or 246 as one line: title, parts and subtitle, without the medium or the responsibility. */
export function wholeTitle(field: Field): string {
  const joined = piecesOf(field, 'abfghknps').reduce((whole, { code, text }) => {
    // The colon before a subtitle may be missing, or stand after the medium.
    if (code === 'h') return whole + (/ ?[:;=]$/.exec(text)?.[0] ?? '');
    const bare = /[\p{L}\p{N}]$/u.test(whole) && /^[^:;=]/.test(text);
    const mark = !bare ? '' : code === 'b' ? ' :' : 'np'.includes(code) ? '.' : '';
    return `${whole}${mark} ${text}`;
  }, '');
  const title = unpunctuated(joined.trim());
  // A bracket may close in the statement of responsibility.
  return title.lastIndexOf('[') > title.lastIndexOf(']') ? `${title}]` : title;
}
