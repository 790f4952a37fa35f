// A language's MARC code, from any code for it, or its name in English, itself or a few others.
import { LANGUAGE_TAGS, languageName, languageTag } from '../../rules/vocabularies/languages.ts';
import { everyLanguageCode, languageCode } from '../marc/language-codes.ts';

const NAMED_IN = ['de', 'es', 'fr', 'it', 'nl', 'pt'];
const OTHER_NAMES = {
  Farsi: 'per',
  Mandarin: 'chi',
  Bengali: 'ben',
  Tagalog: 'tgl',
  Flemish: 'dut',
};

const keyOf = (name: string): string => name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

let codes: Map<string, string> | undefined;

function allCodes(): Map<string, string> {
  const found = new Map<string, string>();
  const add = (name: string | undefined, code: string | undefined): void => {
    if (name && code && !found.has(keyOf(name))) found.set(keyOf(name), code);
  };
  const known = everyLanguageCode();
  const marcCodeOf = (code: string) => languageCode(languageName(code)!);
  // Codes come first, as a few are also the name of another language.
  for (const code of known) {
    for (const one of [code, languageTag(code)]) add(one, marcCodeOf(code));
  }
  for (const code of known.toReversed()) add(languageName(code), marcCodeOf(code));
  for (const [name, code] of Object.entries(OTHER_NAMES)) add(name, code);
  for (const locale of [undefined, ...NAMED_IN]) {
    for (const tag of LANGUAGE_TAGS) {
      add(new Intl.DisplayNames(locale ?? tag, { type: 'language' }).of(tag), found.get(tag));
    }
  }
  return found;
}

export function languageCodeFrom(text: string): string | undefined {
  codes ??= allCodes();
  const key = keyOf(text);
  // A region, as in "en-GB" or "English (UK)", has no place in a MARC code.
  return (
    codes.get(key) ?? codes.get(key.replace(/^([a-z]{2,3})[-_]\w+$|^(.{1,40}) \(.*\)$/, '$1$2'))
  );
}
