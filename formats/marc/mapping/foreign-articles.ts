// A record often gives a title in another language than its own, and does not say which.

/** Each article, with the languages in which it is also an ordinary first word. */
const ORDINARY_IN: Record<string, string> = {
  das: 'pt gl es',
  der: 'da no sv nl',
  die: 'en nl af la',
  ein: 'cy is',
  eine: 'et fi',
  el: 'ro hu tr',
  gli: 'no',
  het: 'no sv',
  il: 'fr tr',
  "l'": '',
  la: 'no sv ro',
  las: 'de pl nl no',
  le: 'da no sv es ro hu',
  les: 'no es cs sk sl',
  los: 'de nl pl',
  une: 'es pt',
};

/** These open names too, as in "Los Angeles", so they count only before a small letter. */
const OPENS_NAMES = ['el', "l'", 'la', 'las', 'le', 'los'];

/** The opening article of another language, with its space, or the empty string. */
export function foreignArticle(title: string, language = 'en'): string {
  const [, prefix = '', next = ''] = /^(l['’]|[a-z]{2,4} )(\p{L})/iu.exec(title) ?? [];
  const word = prefix.trim().toLowerCase().replace('’', "'");
  const ordinary = ORDINARY_IN[word]?.split(' ').includes(language) ?? true;
  return ordinary || (OPENS_NAMES.includes(word) && /\p{Lu}/u.test(next)) ? '' : prefix;
}
