import type { Value } from '../entity.ts';

const ARTICLES: Record<string, string> = {
  en: 'a an the',
  fr: "l' la le les un une",
  de: 'das dem den der des die ein eine einem einen einer eines',
  es: 'el la las lo los un una unas unos',
  ca: "el els l' la les un una",
  gl: 'a as o os un unha',
  pt: 'a as o os um uma',
  it: "gli i il l' la le lo un un' una uno",
  nl: "de een het 't",
  da: 'de den det en et',
  no: 'de dei den det ei ein eit en et',
  nb: 'de den det ei en et',
  nn: 'dei den det ei ein eit',
  sv: 'de den det en ett',
  hu: 'a az egy',
  ro: 'o un',
  cy: 'y yr',
  ga: 'an na',
  af: "die 'n",
  eo: 'la',
  is: 'hið hin hinn',
  el: 'ο η το οι τα ένας μια ένα',
};

function patternFor(articles: string): RegExp {
  const forms = articles
    .split(' ')
    .map((article) => (article.endsWith("'") ? `${article.slice(0, -1)}['’] ?` : `${article} `));
  // "A to Z" and "A B C" begin with a letter, not an article.
  return new RegExp(`^["“«[¿¡]*(?!a (?:to|is|b) )(?:${forms.join('|')})(?=.*[\\p{L}\\p{N}])`, 'iu');
}

const PATTERNS = new Map(Object.entries(ARTICLES).map(([tag, list]) => [tag, patternFor(list)]));

/** The article that opens a title in this language, with its space, or the empty string. */
export function initialArticle(title: string, language = 'en'): string {
  return PATTERNS.get(language)?.exec(title)?.[0] ?? '';
}

/** A title from its first filing word. A recorded prefix counts only while the title has it. */
export function withoutArticle(title: Pick<Value, 'text' | 'nonfiling' | 'language'>): string {
  const { text = '', nonfiling, language } = title;
  const recorded = nonfiling !== undefined && text.startsWith(nonfiling) && text !== nonfiling;
  return text.slice((recorded ? nonfiling : initialArticle(text, language)).length);
}

const ANY_LANGUAGE = patternFor(
  [...new Set(Object.values(ARTICLES).join(' ').split(' '))].join(' '),
);

/**
 * A title less whatever is an article in any language. This is wrong for filing "Die hard", but it
 * is wrong the same way every time, which is what matching needs.
 */
export function withoutAnyArticle(title: string): string {
  return title.replace(ANY_LANGUAGE, '').replace(/^(?:al|el|ha|he)-(?=\p{L})/iu, '');
}

export function isArticle(word: string): boolean {
  return ANY_LANGUAGE.test(`${word} title`);
}
