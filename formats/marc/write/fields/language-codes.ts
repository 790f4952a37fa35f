import { languageName } from '../../../../rules/vocabularies/languages.ts';

/** MARC's codes for the usual languages, and for those that ISO 639 has several codes for. */
const USUAL = `afr alb amh ara arm aym aze baq bel ben bos bul bur cat chi cze dan dut eng epo est
  fao fin fre geo ger gla gle glg grc gre grn guj hat heb hin hmn hrv hun ice ind ita jpn kan kaz khm
  kor kur lao lat lav lit mac mal mao mar may mlg mon nep nno nob nor ori orm pan per pol por pus que
  rum rus san sin slo slv som spa srp swa swe tam tel tgl tha tib tur ukr urd uzb vie wel yid zul`;

const byName = (codes: string[]): Map<string | undefined, string> =>
  new Map(codes.map((code) => [languageName(code)?.toLowerCase(), code]));

function everyCode(): string[] {
  const letters = [...'zyxwvutsrqponmlkjihgfedcba'];
  return letters.flatMap((a) => letters.flatMap((b) => letters.map((c) => a + b + c)));
}

const usual = byName(USUAL.split(/\s+/));
/** Intl goes only from code to name, and asking it about every code is slow. */
let others: typeof usual | undefined;

export function languageCode(name: string): string | undefined {
  const key = name.toLowerCase();
  return usual.get(key) ?? (others ??= byName(everyCode())).get(key);
}
