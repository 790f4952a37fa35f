// The carrier, by the name that people know it by where the record gives that away.
import { CARRIERS, carrierTypeOf, MEDIA } from '../../../rules/vocabularies/carriers.ts';
import { terms } from '../../../rules/vocabularies/terms.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';

/** By 338 $b, or by the first two characters of an 007, which mostly agree with those codes. */
const BY_CODE = new Map(
  terms(`aj sheet; cd computer disc; cj computer disc; co computer disc; cr online resource;
    go filmstrip; gs slide; gt overhead transparency; ha aperture card; hb microfilm cartridge;
    hc microfilm cassette; hd microfilm reel; he microfiche; hg microopaque; hj microfilm roll;
    mc film cartridge; mf film cassette; mr film reel; nb sheet; nc volume; no card; nr object;
    sd audio disc; se audio cylinder; sg audio cartridge; sq audio roll; sr online resource;
    ss audiocassette; st audiotape reel; vc video cartridge; vd videodisc; vf videocassette;
    vr videotape reel`).map((one) => one.split(/ (.*)/, 2) as [string, string]),
);

/** By the form of item in the 008. */
const BY_FORM: Record<string, string> = {
  a: 'microfilm reel',
  b: 'microfiche',
  c: 'microopaque',
  o: 'online resource',
  s: 'online resource',
};

/** By the extent, or an old record's medium. The first that fits counts. */
const BY_WORDS: [words: RegExp, carrier: string][] = [
  [/online[ -]res|recurso en línea|ressource en ligne|nettressurs/i, 'online resource'],
  [/microfiche|mikrofiche|microficha/i, 'microfiche'],
  [/microfilm/i, 'microfilm reel'],
  [/video ?[ck]as+et|\bVHS\b/i, 'videocassette'],
  [/(?:CD|DVD)-ROM|computer (?:\w+ )?dis[ck]/i, 'computer disc'],
  [/video ?(?:dis[ck]|plate)|\bDVDs?\b|blu-?ray/i, 'videodisc'],
  [/(?:sound|audio) ?cassette|lydkassett|casetes?\b/i, 'audiocassette'],
  [/(?:sound|audio) ?(?:tape )?reel/i, 'audiotape reel'],
  [
    /(?:sound|audio|compact) ?dis[ck]|\bCDs?\b|lydplate|discos? (?:compacto|sonoro)|\d ?rpm/i,
    'audio disc',
  ],
  [/filmstrip/i, 'filmstrip'],
  [/\bslides?\b/i, 'slide'],
  [/film reel/i, 'film reel'],
  [/^\d+ (?:maps?|charts?|sheets?|posters?|broadsides?)\b/i, 'sheet'],
];

/** For each carrier type, its kinds: by the record's words, and by its 007. */
const KINDS: [carrier: string, words: RegExp, physical?: RegExp][] = [
  ['CD', /\bCDs?\b|compact dis|disco compacto|4 3\/4 in|\b12 cm|^(?!.*rpm).*digital/i, /^sd.f/],
  ['LP', /33 ?(?:1\/3|⅓)|\bLPs?\b/, /^sd.b/],
  ['45 rpm disc', /45 ?rpm/, /^sd.c/],
  ['78 rpm disc', /78 ?rpm/, /^sd.d/],
  ['Blu-ray', /blu-?ray/i, /^vd..s/],
  ['DVD', /\bDVD/, /^vd..v/],
  ['LaserDisc', /laser ?dis[ck]/i, /^vd..g/],
  ['VHS videocassette', /\bVHS\b/, /^vf..b/],
  ['beta videocassette', /\bbeta(?:max)?\b/i, /^vf..a/],
  ['U-matic videocassette', /u-?matic/i, /^vf..c/],
  ['DVD-ROM', /DVD-ROM/],
  ['CD-ROM', /CD-ROM/],
  ['braille', /braille|punktskrift/i, /^(?:tc|fb)/],
  [
    'large print',
    /large[ -](?:print|type)|grands? caract|gro(?:ß|ss)druck|storskrift|letra grande/i,
    /^tb/,
  ],
];
const KIND_BY_FORM: Record<string, string> = { d: 'large print', f: 'braille' };

const KNOWN = new Map(CARRIERS.map((carrier) => [carrier.toLowerCase(), carrier]));

/** The kinds of 007 that can describe the resource itself, by leader/06. Others describe what came with it. */
const PHYSICAL_BY_TYPE: Record<string, string> = {
  e: 'ad',
  f: 'ad',
  g: 'vmg',
  i: 's',
  j: 's',
  k: 'k',
  m: 'c',
};

export interface Carried {
  carrier: string | undefined;
  media: string | undefined;
  /** The 007 that describes the resource itself. */
  physical: string | undefined;
}

const textIn = (fields: Field[], places: string): string =>
  places
    .split(' ')
    .flatMap((place) =>
      tagged(fields, place.slice(0, 3)).flatMap((one) => piecesOf(one, place.slice(3))),
    )
    .map(({ text }) => text)
    .join(' ');

function statedType(fields: Field[]): string | undefined {
  const all = tagged(fields, '338');
  const isNarrower = (one: Field): boolean =>
    firstOf(one, '2') === 'local' && KNOWN.has(firstOf(one, 'a')?.toLowerCase() ?? '');
  const stated = all.find(isNarrower) ?? all[0];
  return (
    KNOWN.get(firstOf(stated, 'a')?.toLowerCase() ?? '') ?? BY_CODE.get(firstOf(stated, 'b') ?? '')
  );
}

function kindOf(type: string, fields: Field[], physical: string[], form: string): string {
  const kinds = KINDS.filter(([kind]) => carrierTypeOf(kind) === type);
  if (kinds.length === 0) return type;
  // A longer note may be about another issue of it.
  const notes = tagged(fields, '500').map((one) => firstOf(one, 'a') ?? '');
  const brief = notes.filter((note) => note.length < 30 && !/also|previous|original/i.test(note));
  const said = [
    textIn(fields, '300abc 305abcd'),
    textIn(fields, '250a 340n 344c 346a 347b 538a'),
    brief.join(' '),
  ];
  const [byWords] = said.flatMap((text) => kinds.filter(([, words]) => words.test(text)));
  const byCode = kinds.find(([, , code]) => physical.some((one) => code?.test(one)));
  return (byWords ?? byCode)?.[0] ?? (type === 'volume' ? KIND_BY_FORM[form] : undefined) ?? type;
}

/** `all` are the record's 007s, `type` its leader/06, and `form` the form of item in its 008. */
export function carrierIn(fields: Field[], all: string[], type: string, form: string): Carried {
  const own = all.find((one) => PHYSICAL_BY_TYPE[type]?.includes(one.charAt(0) || '?'));
  const extent = textIn(fields, '300a 305abc');
  const printed = 'acdt'.includes(type);
  const [worded] = [extent, textIn(fields, '245h')].flatMap(
    (text) => BY_WORDS.find(([words]) => words.test(text))?.[1] ?? [],
  );
  // The extent of a book may count a disc that came with it.
  const paged =
    printed && /\b(?:p|pages|v|vol\w*|leaves|s|score)\b/.test(extent.replace(/\(.*/, ''));
  const carrierType =
    statedType(fields) ??
    (form === 's' && worded?.endsWith('disc') ? worded : BY_FORM[form]) ??
    (printed ? (!paged && worded) || 'volume' : (worded ?? BY_CODE.get(own?.slice(0, 2) ?? '')));
  const carrier = carrierType && kindOf(carrierType, fields, all, form);
  const media = firstOf(tagged(fields, '337')[0], 'a')?.toLowerCase() ?? '';
  return {
    carrier,
    media: MEDIA.includes(media) ? media : undefined,
    physical: carrier?.startsWith('micro') ? all.find((one) => one.startsWith('h')) : own,
  };
}
