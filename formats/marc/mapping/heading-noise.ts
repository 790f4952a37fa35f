// What libraries have written into access points that is no part of the name or title.

const ACCESS_POINT = /^([1678](00|10|11|30)|240|440|65[015])$/;

const NOISE = [
  // The Library of Congress marks so the headings that it has not revised.
  /\[from old catalog\]/,
  // Older records put the kind of material after the title.
  /\[(?:sound recording|videorecording|motion picture|electronic resource|microform)\]/,
  // Chinese records put the role, such as "wrote" or "translated", after the name.
  /[:：] ?(?:[编編]?[著译譯]|主?[编編])(?=\.?$)/,
];

const ANY = new RegExp(`(?<=\\S) ?(?:${NOISE.map(({ source }) => source).join('|')})\\.?`, 'gi');

export function withoutNoise(tag: string, text: string): string {
  return /[[:：]/.test(text) && ACCESS_POINT.test(tag) ? text.replace(ANY, '') : text;
}
