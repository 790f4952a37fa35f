// A language's MARC code, from any code for it, or its name in English, itself or a few others.
import { LANGUAGE_TAGS, languageName, languageTag } from '../../rules/vocabularies/languages.ts';

/** Where several three-letter codes name one language, MARC uses these. */
const PREFERRED = `alb arm baq bur chi cze dut fre geo ger gre ice mac mao may per rum slo tib wel
  est yid mon kur pus orm rom srp hrv tgl aka grn kom kon mlg oji ful zha iku
  bik din doi dzo gon grb hmn iba ipk jrb kok man mwr raj san srd syr zap zza`.split(/\s+/);
const NAMED_IN = ['de', 'es', 'fr', 'it', 'nl', 'pt'];
const OTHER_NAMES = {
  Farsi: 'per',
  Mandarin: 'chi',
  Bengali: 'ben',
  Tagalog: 'tgl',
  Flemish: 'dut',
};
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

const keyOf = (name: string): string => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

let codes: Map<string, string> | undefined;

/** Intl can name a code but cannot list them, so all are tried, once and only when needed. */
function allCodes(): Map<string, string> {
  const found = new Map<string, string>();
  const add = (name: string | undefined, code: string | undefined): void => {
    if (name && code && !found.has(keyOf(name))) found.set(keyOf(name), code);
  };
  const triples = LETTERS.flatMap((a) => LETTERS.flatMap((b) => LETTERS.map((c) => a + b + c)));
  const known = [...PREFERRED, ...triples].filter((code) => languageName(code));
  const byName = new Map(known.toReversed().map((code) => [languageName(code), code]));
  // Codes come first, as a few are also the name of another language.
  for (const code of known) {
    for (const one of [code, languageTag(code)]) add(one, byName.get(languageName(code)));
  }
  for (const [name, code] of [...byName, ...Object.entries(OTHER_NAMES)]) add(name, code);
  for (const locale of [undefined, ...NAMED_IN]) {
    for (const tag of LANGUAGE_TAGS) {
      add(new Intl.DisplayNames(locale ?? tag, { type: 'language' }).of(tag), found.get(tag));
    }
  }
  return found;
}

export function languageCode(text: string): string | undefined {
  codes ??= allCodes();
  const key = keyOf(text);
  // A region, as in "en-GB" or "English (UK)", has no place in a MARC code.
  return (
    codes.get(key) ?? codes.get(key.replace(/^([a-z]{2,3})[-_]\w+$|^(.{1,40}) \(.*\)$/, '$1$2'))
  );
}
