// What MARC's one-character codes stand for, in both directions.

type Codes = Record<string, string>;

/** Subject vocabularies, by the second indicator of a 6XX. */
export const SCHEME_BY_INDICATOR: Codes = {
  0: 'LCSH',
  1: 'CYAC',
  2: 'MeSH',
  3: 'NAL',
  5: 'CSH',
  6: 'RVM',
};

/** The same, by 008/11 of an authority record. Any other is named in 040 $f. */
export const SCHEME_BY_THESAURUS: Codes = {
  a: 'LCSH',
  b: 'CYAC',
  c: 'MeSH',
  d: 'NAL',
  k: 'CSH',
  r: 'aat',
  s: 'sears',
  v: 'RVM',
};

export const codeFor = (term: string, codes: Codes): string | undefined =>
  Object.keys(codes).find((code) => codes[code] === term);

const roles = (way: string, terms: string): string[] =>
  terms.split(/;\s+/).map((term) => `${way}--${term}`);

/** The roles of earlier and later titles, by tag and then by second indicator. */
export const SUCCESSIONS: Record<string, string[]> = {
  780: roles(
    'preceding',
    `continues; continues in part; supersedes; supersedes in part; formed by the union of;
    absorbed; absorbed in part; separated from`,
  ),
  785: roles(
    'succeeding',
    `continued by; continued in part by; superseded by; superseded in part by; absorbed by;
    absorbed in part by; split into; merged to form; changed back to`,
  ),
};

/** The second indicator of a 246, by the type of variant. */
export const VARIANT_TITLE_INDICATORS: Record<string, string> = {
  'portion of title': '0',
  'parallel title': '1',
  'distinctive title': '2',
  'cover title': '4',
  'added title page title': '5',
  'caption title': '6',
  'running title': '7',
  'spine title': '8',
};
