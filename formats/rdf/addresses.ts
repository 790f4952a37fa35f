// The texts that may stand as links to other sites.
import { identifierKey } from '../marc/mapping/identifiers.ts';

/** A scheme and a host, with nothing that could break out of an IRI. */
export const isOrigin = (text: string): boolean =>
  /^https?:\/\/([\w.~-]+|\[[\da-f:.]+\])(:\d+)?$/i.test(text);

const escaped = (part: string): string =>
  part.replace(/%(?![\da-f]{2})|[^\w.~:/?@!$&'()*+,;=%-]/gi, encodeURIComponent);

/** A valid IRI for a web address, or nothing for any other text. */
export function webIri(text: string): string | undefined {
  if (!/^https?:\/\/[^\s\p{Cc}]+$/iu.test(text) || !URL.canParse(text)) return undefined;
  const { origin, username, password, pathname, search, hash } = new URL(text);
  if (username || password || !isOrigin(origin)) return undefined;
  return origin + escaped(pathname + search) + (hash && `#${escaped(hash.slice(1))}`);
}

/** Where each authority file publishes its numbers, and whether it writes them in capitals. */
const FILES: [key: RegExp, namespace: string, capitals?: 'capitals'][] = [
  [/^\(dlc\)(n[bors]?\d{8,10})$/, 'http://id.loc.gov/authorities/names/'],
  [/^\(dlc\)(sh\d{8,10})$/, 'http://id.loc.gov/authorities/subjects/'],
  [/^\(dlc\)(sj\d{8,10})$/, 'http://id.loc.gov/authorities/childrensSubjects/'],
  [/^\(dlc\)(gf\d{10})$/, 'http://id.loc.gov/authorities/genreForms/'],
  [/^\(de-588\)(\d+-?[\dx])$/, 'https://d-nb.info/gnd/', 'capitals'],
  [/^\(fast\)(\d+)$/, 'http://id.worldcat.org/fast/'],
  [/^\(dnlm\)([dq]\d+(?:q\d+)?)$/, 'http://id.nlm.nih.gov/mesh/', 'capitals'],
  [/^\(viaf\)(\d+)$/, 'http://viaf.org/viaf/'],
  [/^\(isni\)(\d{15}[\dx])$/, 'https://isni.org/isni/', 'capitals'],
  [/^\(orcid\)((?:\d{4}-){3}\d{3}[\dx])$/, 'https://orcid.org/', 'capitals'],
  [/^\(wikidata\)(q\d+)$/, 'http://www.wikidata.org/entity/', 'capitals'],
];

/** The address of an identifier in its own authority file, if it has one that is known. */
export function authorityIri(identifier: string): string | undefined {
  if (/^https?:/i.test(identifier)) return webIri(identifier);
  const key = identifierKey(identifier) ?? '';
  const [pattern, namespace, capitals] = FILES.find(([one]) => one.test(key)) ?? [];
  const number = pattern?.exec(key)?.[1];
  return number && namespace + (capitals ? number.toUpperCase() : number);
}
