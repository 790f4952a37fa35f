// The word lists that editions are compared by.
import { wordSet } from '../comparison.ts';

/** Words of an imprint that say nothing of which publisher or place it is. */
export const IMPRINT_NOISE = wordSet(`the and of for by at in on to de du la le et und der
  co company companies inc incorporated ltd limited corp corporation sons son bros brothers
  pub publ publisher publishers publishing published publications press books book house
  print printed printer printers printing off office sold sale distributed available from
  verlag editions editorial editore forlag etc sn sl np not identified place publication new`);

/** What an edition statement says besides its number. The first stem that fits a word counts. */
export const REVISION_WORDS: [stem: RegExp, kind: string][] = [
  [/^(rev|corr|updat|enl|expand|augm|aument|ampliad|erw|uberarb|new$|neue?$|nouv)/, 'revised'],
  [/^(abr|condens|forkort|gekurz)/, 'abridged'],
  [/^(teacher|instructor)/, 'for teachers'],
  [/^(student|pupil)/, 'for students'],
  [/^(draft|prelim)/, 'draft'],
];

/** Formats that share a carrier type with others, by the words that give them away. */
export const FORMAT_WORDS: [words: RegExp, format: string][] = [
  [/large[ -](print|type)|grands? caract|gro(ß|ss)druck/i, 'large print'],
  [/braille/i, 'braille'],
  [/blu-?ray/i, 'Blu-ray'],
  [/\d ?rpm/i, 'grooved disc'],
];
