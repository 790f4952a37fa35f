// The leader, 007 and 008 of MARC 21, made from UNIMARC's label and the coded fields of block 1.
import type { UnimarcFormat } from '../dialect.ts';
import type { AnyField } from '../record.ts';
import { fieldsTagged, textIn, type SourceRecord } from './rule.ts';

/** Where a code is in UNIMARC, as "126/1" for position 1 of $a, and its MARC 21 codes in pairs. */
type Position = [place: string, pairs: string];

const same = (codes: string): string => [...codes].map((code) => code + code).join(' ');
const recode = (code: string, pairs: string): string | undefined =>
  pairs
    .split(' ')
    .find(([from]) => from === code)?.[1]
    ?.replace('#', ' ');

function codeAt(record: SourceRecord, [place, pairs]: Position, otherwise = '|'): string {
  const [tag = '', at] = place.split('/');
  return recode(record.codes(tag).charAt(Number(at)), pairs) ?? otherwise;
}

/** Leader/06. A manuscript, an electronic resource and a kit have other codes. */
const TYPES = `bt lm mo ${same('acdefgijkr')}`;

const COLOUR: Position = ['115/4', 'ab bc cm'];
const SOUND: Position[] = [
  ['115/5', 'aa bb y#'],
  ['115/6', same('abcdefghi')],
];

/** Each kind of 007: the field that calls for it, how that opens, and its positions in order. */
const PHYSICAL: [tag: string, opening: RegExp, positions: (string | Position)[]][] = [
  [
    '126',
    /^/,
    [
      's',
      ['126/0', 'ad bt cs dg ew fe gq hi'],
      ' ',
      ['126/1', `gf kl lk no op pr ${same('abcdehim')}`],
      ['126/2', 'am bs cq'],
      ['126/3', 'as bm xn'],
      ['126/4', `hg ${same('abcdefjos')}`],
      ['126/5', 'am bo cp dl xn'],
      ['126/6', `xn ${same('abcdef')}`],
      '|||',
      ['126/14', 'aa bb cd de ef fc gg hh'],
      ['126/13', 'aa be cd'],
    ],
  ],
  [
    '115',
    /^c/,
    [
      'v',
      ['115/15', 'ac bd cf dr'],
      ' ',
      COLOUR,
      ['115/16', `jp kv ls ${same('abcdefgh')}`],
      ...SOUND,
      ['115/7', 'aa mr nm oo pp qq'],
      '|',
    ],
  ],
  [
    '115',
    /^a/,
    ['m', ['115/8', 'ar bc cf'], ' ', COLOUR, '|', ...SOUND, ['115/7', same('abcdefg')], '|'],
  ],
  ['115', /^b/, ['g', ['115/8', 'gc hd if jo ks lt'], ' ', COLOUR, '|', ...SOUND, '||']],
  ['116', /^/, ['k', ['116/0', 'ac bd ce df eg fh hi ij kl'], ' |||']],
  ['130', /^/, ['h', ['130/0', same('abcdefg')], ' ', ['130/1', 'aa bb dm'], '|||||||||']],
  ['135', /^/, ['c', ['135/1', same('abcfhjmor')], ' |||']],
];

function physicalFields(record: SourceRecord): AnyField[] {
  return PHYSICAL.flatMap(([tag, opening, positions]) => {
    const codes = record.codes(tag);
    if (!codes || !opening.test(codes)) return [];
    const value = positions.map((one) => (typeof one === 'string' ? one : codeAt(record, one)));
    return { tag: '007', value: value.join('') };
  });
}

const DATE_TYPES = 'ac bd cu ds er fq gm ht ip je ks';

/** 008/06 to 14. A 100 that is out of place gives no dates, rather than wrong ones. */
function datesIn(record: SourceRecord): string {
  const [, type = '', first = '', second = ''] =
    /^.{8}([a-k])([12][\d ?.xX]{3})([\d ?.xX]{4})/.exec(record.codes('100').padEnd(17)) ?? [];
  const year = (text: string): string => (text.trim() ? text.replace(/\D/g, 'u') : '    ');
  const code = recode(type, DATE_TYPES);
  return code ? code + year(first) + year(code === 's' ? '' : second) : 'nuuuuuuuu';
}

/** Where no code says so, an electronic resource that has no physical description is online. */
export const isOnline = (record: SourceRecord): boolean =>
  record.codes('135')[1] === 'r' ||
  (record.leader[6] === 'l' &&
    !/[a-t]/.test(record.codes('135').charAt(1)) &&
    fieldsTagged(record, /^215$/).every((field) => !textIn(field, 'a')));

function formOfItem(record: SourceRecord): string {
  const forms: Position[] = [
    ['135/1', 'ro'],
    ['130/0', 'ba ca da eb fb gc'],
    ['106/0', 'dd ff'],
  ];
  const coded = forms.map((form) => codeAt(record, form, '')).find(Boolean);
  return coded ?? (isOnline(record) ? 'o' : record.leader[6] === 'l' ? 'q' : ' ');
}

/** What each type of material has in 008/18 to 34, by position. */
function materialCodes(record: SourceRecord, type: string): Record<number, string> {
  const at = (place: string, pairs: string) => codeAt(record, [place, pairs]);
  const audience = at('100/17', 'aj ba cb dc ed ke mg');
  const form = formOfItem(record);
  if (/[ef]/.test(type)) return { 29: form };
  if (/[gkor]/.test(type)) {
    const minutes = /^[ac](\d{3})/.exec(record.codes('115'))?.[1] ?? '|||';
    const projected = codeAt(record, ['115/8', 'gf hf if jf ks lt']);
    return {
      18: minutes,
      22: audience,
      29: form,
      33: codeAt(record, ['115/0', 'am cv'], projected),
    };
  }
  if (!/[at]/.test(type)) return { 22: audience, 23: form };
  if (/[si]/.test(record.leader.charAt(7))) {
    const frequency = at('110/1', 'ad bc cw de es fm gb hq it jf ka lg mh ni oj');
    return { 18: frequency, 21: at('110/0', 'ap bm cn'), 23: form };
  }
  return {
    22: audience,
    23: form,
    29: at('105/8', '00 11'),
    33: at('105/11', 'a1 bd ce dh ei fj gp hs y0'),
    34: at('105/12', `y# ${same('abcd')}`),
  };
}

const overwritten = (text: string, codes: Record<number, string>): string =>
  Object.entries(codes).reduce(
    (result, [at, code]) => result.slice(0, +at) + code + result.slice(+at + code.length),
    text,
  );

function typeOf(record: SourceRecord, format: UnimarcFormat): string {
  if (format !== 'bibliographic') return format === 'authority' ? 'z ' : 'u ';
  const type = recode(record.leader.charAt(6), TYPES) ?? 'a';
  // MARC 21 types an electronic resource by its content.
  const content = type === 'm' ? codeAt(record, ['135/0', 'da'], '') : '';
  const serial = type === 'm' && record.leader[7] === 's' && !record.codes('135') ? 'a' : '';
  return (content || serial || type) + (recode(record.leader.charAt(7), same('acims')) ?? 'm');
}

export function codedFields(
  record: SourceRecord,
  format: UnimarcFormat,
): { leader: string; fields: AnyField[] } {
  const type = typeOf(record, format);
  const leader = `00000${recode(record.leader.charAt(5), same('cdp')) ?? 'n'}${type} a2200000 i 4500`;
  if (format === 'holdings') return { leader, fields: [] };
  const entered = /^\d\d(\d{6})/.exec(record.codes('100'))?.[1] ?? '000000';
  const blank = entered.padEnd(40, '|');
  if (format === 'authority') {
    const kind = record.leader[6] === 'x' ? 'a' : 'b';
    const scheme = textIn(fieldsTagged(record, /^152$/)[0], 'b') === 'lc' ? 'a' : 'z';
    return { leader, fields: [{ tag: '008', value: overwritten(blank, { 9: kind, 11: scheme }) }] };
  }
  const language = /^[a-z]{3}\b/.exec(textIn(fieldsTagged(record, /^101$/)[0], 'a'))?.[0] ?? '   ';
  const value = overwritten(blank, {
    6: `${datesIn(record)}xx `,
    ...materialCodes(record, type.charAt(0)),
    35: `${language} d`,
  });
  return { leader, fields: [...physicalFields(record), { tag: '008', value }] };
}

const unimarcCode = (code: string, pairs: string): string | undefined =>
  pairs.split(' ').find(([, to]) => to === code)?.[0];

/** The UNIMARC code for a MARC 21 leader/06. */
export const unimarcType = (type: string): string | undefined => unimarcCode(type, TYPES);

/** 100 $a/08 to 16, for 008/06 to 14. */
export const unimarcDates = (dates: string): string =>
  (unimarcCode(dates.charAt(0), DATE_TYPES) ?? 'u') + dates.slice(1).replace(/\D/g, ' ');
