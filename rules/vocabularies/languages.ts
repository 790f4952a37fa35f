import { memoize } from '../text/memoize.ts';

const NAMES = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** The English name of a language, from its BCP 47 tag or its three-letter MARC code. */
export const languageName = memoize((code) => {
  try {
    return NAMES.of(code);
  } catch {
    return undefined;
  }
});

const COMMON = `af ar be bg bn bo ca cs cy da de el en eo es et eu fa fi fr ga gd gl grc gu he hi hr
  hu hy id is it ja ka kk km kn ko la lt lv mi mk ml mn mr ms my nb ne nl nn no pa pl pt ro ru sa si
  sk sl sq sr sv sw ta te th tr uk ur vi yi zh zu`;

export const LANGUAGE_TAGS: readonly string[] = COMMON.split(/\s+/);

export const LANGUAGES: readonly string[] = LANGUAGE_TAGS.flatMap(
  (tag) => languageName(tag) ?? [],
).sort();

/** The tag for a MARC language code: "fre" is "fr". */
export const languageTag = memoize((code) =>
  languageName(code) === undefined ? undefined : new Intl.Locale(code).language,
);

export const SCRIPTS: readonly string[] =
  'Latn Cyrl Grek Arab Hebr Deva Beng Taml Thai Armn Geor Kore Jpan Hani'.split(' ');

const SCRIPT_LETTERS: Record<string, RegExp> = {
  Jpan: /[\p{sc=Hiragana}\p{sc=Katakana}]/u,
  Kore: /\p{sc=Hangul}/u,
};

const SCRIPT_TESTS = SCRIPTS.slice(1).map(
  (script) => [script, SCRIPT_LETTERS[script] ?? new RegExp(`\\p{sc=${script}}`, 'u')] as const,
);

/** The first script other than Latin that a text is written in. */
export function scriptOf(text: string): string | undefined {
  if (!/[^\0-\u036f]/.test(text)) return undefined;
  return SCRIPT_TESTS.find(([, letters]) => letters.test(text))?.[0];
}
