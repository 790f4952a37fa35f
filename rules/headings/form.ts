import { withoutArticle } from '../text/articles.ts';
import type { Value } from '../entity.ts';
import { BREAKS, filingKey } from '../text/filing.ts';
import { normalize } from '../text/normalize.ts';
import { memoize } from '../text/memoize.ts';

/** One way of writing a heading: as shown, as filed and as compared. */
export interface Form {
  text: string;
  filing: string;
  key: string;
}

export function oneLine(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

const plainForm = memoize((text): Form => {
  const [line, key] = [oneLine(text), text.split('--').map(normalize).join('--')];
  // A name made of punctuation alone still needs a key of its own.
  return { text: line, filing: filingKey(line), key: key || line };
});

/** `filed` is the text less whatever filing skips. */
export function formOf(text: string, filed = text): Form {
  return filed === text ? plainForm(text) : { ...plainForm(filed), text: oneLine(text) };
}

export function titleForm(title: Value): Form {
  return formOf(title.text ?? '', withoutArticle(title));
}

type Join = (first: Form | undefined, second: Form | undefined) => Form | undefined;

function joining(write: (a: string, b: string) => string, filing: string, key: string): Join {
  return (first, second) =>
    first && second
      ? {
          text: write(first.text, second.text),
          filing: first.filing + filing + second.filing,
          key: first.key + key + second.key,
        }
      : (first ?? second);
}

/** A full stop is not doubled, and none follows an open date. */
export const withPart: Join = joining(
  (a, b) => (/[.?!-]$/.test(a) ? `${a} ${b}` : `${a}. ${b}`),
  BREAKS.part,
  ' ',
);
export const withSubdivision: Join = joining((a, b) => `${a}--${b}`, BREAKS.subdivision, '--');
export const withAddition: Join = joining((a, b) => `${a}, ${b}`, BREAKS.qualifier, ' ');
const withParentheses: Join = joining((a, b) => `${a} (${b})`, BREAKS.qualifier, ' ');

export function optionalForm(text: string | undefined): Form | undefined {
  return text ? formOf(text) : undefined;
}

export function withQualifiers(form: Form | undefined, qualifiers: string[]): Form | undefined {
  return withParentheses(form, optionalForm(qualifiers.join(' : ')));
}

export function joinAll(join: Join, forms: (Form | undefined)[]): Form | undefined {
  return forms.reduce((joined, form) => join(joined, form), undefined);
}
