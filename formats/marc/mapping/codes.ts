// What the leader and the coded fields say: language, content and carrier.
import { CARRIERS } from '../../../rules/vocabularies/carriers.ts';
import { CONTENT_TYPES } from '../../../rules/vocabularies/content.ts';
import { languageName, languageTag } from '../../../rules/vocabularies/languages.ts';
import { controlValue, type MarcRecord } from '../record.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';
import { recordNumbers, type Identity } from './identifiers.ts';
import { codedView } from './unimarc.ts';

export interface Language {
  tag: string;
  name: string;
}

export interface Coded {
  digest: string;
  /** The numbers by which other records may cite this one. */
  numbers: string[];
  source: string;
  languages: Language[];
  originalLanguage?: Language | undefined;
  subtitleLanguages: Language[];
  translated: boolean;
  content?: string | undefined;
  carrier?: string | undefined;
  movingImage: boolean;
  serial: boolean;
  year?: number | undefined;
  /** For a book, its 008/33. */
  literaryForm?: string | undefined;
}

/** By leader/06. The 336 comes second, since libraries write it in their own languages. */
const CONTENT_BY_TYPE: Record<string, string> = {
  a: 'text',
  c: 'notated music',
  d: 'notated music',
  e: 'cartographic image',
  f: 'cartographic image',
  g: 'two-dimensional moving image',
  i: 'spoken word',
  j: 'performed music',
  k: 'still image',
  r: 'three-dimensional form',
  t: 'text',
};

/** By 338 $b, or by the first two characters of an 007, which mostly agree with those codes. */
const CARRIER_BY_CODE: Record<string, string> = {
  cd: 'computer disc',
  co: 'computer disc',
  cr: 'online resource',
  gs: 'slide',
  hd: 'microfilm reel',
  he: 'microfiche',
  mr: 'film reel',
  nb: 'sheet',
  nc: 'volume',
  no: 'card',
  nr: 'object',
  sd: 'audio disc',
  ss: 'audiocassette',
  st: 'audiotape reel',
  vd: 'videodisc',
  vf: 'videocassette',
  vr: 'videotape reel',
};

const CARRIER_BY_FORM: Record<string, string> = {
  a: 'microfilm reel',
  b: 'microfiche',
  o: 'online resource',
  s: 'online resource',
};

/** Readers look for both written forms of Norwegian, and for older codes, under one name. */
const SAME_LANGUAGE: Record<string, string> = { nob: 'nor', nno: 'nor', scc: 'srp', scr: 'hrv' };
const NO_LANGUAGE = ['und', 'zxx', 'mul', 'xxx'];

function languagesIn(texts: string[]): Language[] {
  const codes = texts.flatMap((text) => text.toLowerCase().match(/[a-z]{3}/g) ?? []);
  const known = codes.filter((code) => !NO_LANGUAGE.includes(code));
  const tags = new Set(known.flatMap((code) => languageTag(SAME_LANGUAGE[code] ?? code) ?? []));
  return [...tags].map((tag) => ({ tag, name: languageName(tag)! }));
}

function carrierOf(record: MarcRecord, fields: Field[], form: string): string | undefined {
  const [stated] = tagged(fields, '338');
  const term = firstOf(stated, 'a')?.toLowerCase() ?? '';
  const printed = 'acdt'.includes(record.leader.charAt(6));
  const physical = controlValue(record, '007')?.slice(0, 2) ?? '';
  return (
    (CARRIERS.includes(term) ? term : CARRIER_BY_CODE[firstOf(stated, 'b') ?? '']) ??
    CARRIER_BY_FORM[form] ??
    // The 007 of a printed book describes a disc that came with it, or its online copy.
    (printed ? 'volume' : CARRIER_BY_CODE[physical])
  );
}

export function codedIn(source: MarcRecord, fields: Field[], identity: Identity): Coded {
  const record = codedView(source);
  const fixed = controlValue(record, '008') ?? '';
  const type = record.leader.charAt(6);
  const lists = tagged(fields, '041');
  const listed = (codes: string): Language[] =>
    languagesIn(lists.flatMap((field) => piecesOf(field, codes).map(({ text }) => text)));
  const [spoken, [original, another]] = [listed('ad'), listed('h').reverse()];
  const [main] = languagesIn([fixed.slice(35, 38)]);
  // Before 041 had a $h, a translation's original followed its own language in $a.
  const runTogether = lists[0]?.ind1 === '1' && firstOf(lists[0], 'a')?.length === 6 && !original;
  const languages = spoken.length > 0 ? spoken.slice(0, runTogether ? 1 : undefined) : [main];
  const from = runTogether ? spoken[1] : original;
  const term = firstOf(tagged(fields, '336')[0], 'a')?.toLowerCase() ?? '';
  const slides = type === 'g' && 'fst'.includes(fixed[33] ?? '?');
  const stated = CONTENT_TYPES.includes(term) ? term : undefined;
  return {
    digest: identity.digest,
    numbers: recordNumbers(record, fields, identity),
    source: identity.source,
    languages: languages.filter((one) => one !== undefined),
    originalLanguage: another ? undefined : from,
    subtitleLanguages: listed('j'),
    translated: from !== undefined && from.tag !== languages[0]?.tag,
    content: slides ? 'still image' : (CONTENT_BY_TYPE[type] ?? stated),
    carrier: carrierOf(record, fields, fixed.charAt('efgkor'.includes(type) ? 29 : 23)),
    movingImage: type === 'g' && !slides,
    serial: record.leader.charAt(7) === 's',
    literaryForm: type === 'a' ? fixed[33] : undefined,
    year: /^[12]\d{3}$/.test(fixed.slice(7, 11)) ? Number(fixed.slice(7, 11)) : undefined,
  };
}
