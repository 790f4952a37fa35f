// The MARC code of a language, from its English name.
import { languageName } from '../../rules/vocabularies/languages.ts';

/** MARC's codes for the usual languages, and for those that ISO 639 has several codes for. */
const PREFERRED =
  `afr aka alb amh ara arm aym aze baq bel ben bik bos bul bur cat chi cze dan din doi dut dzo eng
  epo est fao fin fre ful geo ger gla gle glg gon grb grc gre grn guj hat heb hin hmn hrv hun iba
  ice iku ind ipk ita jpn jrb kan kaz khm kok kom kon kor kur lao lat lav lit mac mal man mao mar
  may mlg mon mwr nep nno nob nor oji ori orm pan per pol por pus que raj rom rum rus san sin slo
  slv som spa srd srp swa swe syr tam tel tgl tha tib tur ukr urd uzb vie wel yid zap zha zul
  zza`.split(/\s+/);

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
let named: string[] | undefined;

/**
 * Every three-letter code that has a name, the preferred first. Intl can name a code but cannot
 * list them, so all are tried, once and only when needed.
 */
export function everyLanguageCode(): readonly string[] {
  if (named) return named;
  const triples = LETTERS.flatMap((a) => LETTERS.flatMap((b) => LETTERS.map((c) => a + b + c)));
  return (named = [...PREFERRED, ...triples].filter((code) => languageName(code)));
}

/** Of several codes with one name, the first counts. */
const byName = (codes: readonly string[]): Map<string | undefined, string> =>
  new Map(codes.toReversed().map((code) => [languageName(code)?.toLowerCase(), code]));

const preferred = byName(PREFERRED);
let all: typeof preferred | undefined;

export function languageCode(name: string): string | undefined {
  const key = name.toLowerCase();
  return preferred.get(key) ?? (all ??= byName(everyLanguageCode())).get(key);
}
