// How UNIMARC spells names, titles and subjects, in whichever field they stand.
import { scriptOf } from '../../../rules/vocabularies/languages.ts';
import type { Subfield } from '../record.ts';
import { citedNumber } from './agencies.ts';
import { append, bare, punctuated, supplied, translated } from './layout.ts';
import { relatorIn, unimarcRelator } from './relators.ts';
import { textIn, type Layout, type SourceField, type TranslatedSubfield } from './rule.ts';
import type { SourceSubfield } from './text.ts';

/** Without the parentheses that some libraries key, and that may run over several subfields. */
const unenclosed = (text: string): string =>
  bare(/^[^(].*\(.*\)$/.test(bare(text)) ? text : bare(text).replace(/^\(|\)$/g, ''));
const enclosed = (text: string): string => `(${unenclosed(text)})`;

/** French libraries fill a year to four places: "1937-....", "0427?-0348? av. J.-C.". */
const lifeDates = (text: string): string =>
  unenclosed(text)
    .replace(/(?<=- ?)\.{3,4}|\.{4}(?= ?-)/g, '')
    // A stop at the end would be taken for punctuation.
    .replace(/\b\d{2,3}\.{1,2}(?![.\d ])/g, (year) =>
      year.length === 4 ? year.replaceAll('.', 'X') : year,
    )
    .replace(/\b0+(?=\d)/g, '')
    .trim();

const TITLE_OF_RANK =
  /^(?:saint|sainte|san|santa|sir|lady|lord|dame|pape|papa|pope|roi|reine|re|rei|king|queen|empereur|imp[ée]ratrice|prince|princesse|duc|duchesse|marquise?|(?:vi)?comte|(?:vi)?comtesse|baron|baronne|cardinal|abbé|mme|madame)(?: |$)/i;

export const PERSON: Layout = {
  read(subfields) {
    const name: TranslatedSubfield[] = [];
    // MARC 21 has the parts in one order, and UNIMARC in any.
    for (const wanted of 'abdgcf') {
      for (const one of subfields.filter(({ code }) => code === wanted)) {
        const rank = TITLE_OF_RANK.test(unenclosed(one.text));
        if (wanted === 'a' || wanted === 'b') append(name, ',', translated('a', one), true);
        if (wanted === 'd') append(name, '', translated('b', one));
        if (wanted === 'g') append(name, '', translated('q', one, enclosed));
        if (wanted === 'f') append(name, ',', translated('d', one, lifeDates));
        if (wanted === 'c')
          append(name, rank ? ',' : '', translated('c', one, rank ? unenclosed : enclosed));
      }
    }
    return name[0]?.code === 'a' ? name : [];
  },
  write({ code, text }) {
    const [, surname, forenames] = /^(.+?), (.+)$/.exec(text) ?? [];
    if (code === 'a' && surname && forenames)
      return [
        ['a', surname],
        ['b', forenames],
      ];
    const to = { a: 'a', b: 'd', c: 'c', d: 'f', q: 'g' }[code];
    return to ? [[to, code === 'a' ? text : unenclosed(text)]] : undefined;
  },
};

const ORIGINAL_NAME = /^\((\p{Lu}[^,]+)(?:, ?(\p{Lu}[^,\d]*?))?(?:, ?(\d{3,4}-\d{0,4}))?\)\.?$/u;

/** Chinese libraries give a foreigner's own name after its transcription: "$c (Roy, Eve, 1900-)". */
export const originalNameIn = (subfields: SourceSubfield[]): SourceSubfield | undefined =>
  /^\P{sc=Latin}/u.test(textIn({ subfields }, 'a'))
    ? subfields.find(
        ({ code, text }) => /[cg]/.test(code) && ORIGINAL_NAME.test(text) && !scriptOf(text),
      )
    : undefined;

export const TRANSCRIBED_PERSON: Layout = {
  ...PERSON,
  read: (subfields, record) =>
    PERSON.read(
      subfields.filter((one) => one !== originalNameIn(subfields)),
      record,
    ),
};

export const ORIGINAL_PERSON: Layout = {
  read(subfields, record) {
    const given = originalNameIn(subfields);
    const [, ...parts] = ORIGINAL_NAME.exec(given?.text ?? '') ?? [];
    const name = parts.flatMap((text, i) => (text ? { ...given!, code: 'abf'[i]!, text } : []));
    return PERSON.read(name, record);
  },
  write({ code, text, mark }, written, replaced) {
    const name = written.at(-1);
    if (code === 'a' || !name) return [[replaced.charAt(0) || 'c', `(${text})`]];
    if (!/[bcdq]/.test(code)) return undefined;
    name[1] = `${name[1].slice(0, -1)}${mark} ${text})`;
    return [];
  },
};

/** `unit` is MARC 21's code for a subordinate unit, which is another in the name of a meeting. */
const corporate = (unit: string): Layout => ({
  read(subfields) {
    const name: TranslatedSubfield[] = [];
    const meeting: TranslatedSubfield[] = [];
    for (const one of subfields) {
      const last = name.at(-1);
      const detail = { d: 'n', e: 'c', f: 'd' }[one.code];
      if (one.code === 'a' || one.code === 'b')
        append(name, '.', translated(last ? unit : 'a', one));
      else if (detail) meeting.push(translated(detail, one, unenclosed));
      else if (one.code === 'c' && last?.text.endsWith(')')) {
        last.text = last.text.slice(0, -1);
        append(
          name,
          ' ;',
          translated('a', one, (text) => `${unenclosed(text)})`),
          true,
        );
      } else if (/[cg]/.test(one.code)) append(name, '', translated('a', one, enclosed), true);
      else if (one.code === 'h') append(name, '', translated('a', one), true);
    }
    meeting.sort((a, b) => 'ndc'.indexOf(a.code) - 'ndc'.indexOf(b.code));
    meeting.forEach((one, i) => {
      const text = `${i === 0 ? '(' : ''}${one.text}${i === meeting.length - 1 ? ')' : ''}`;
      append(name, i === 0 ? '' : ' :', { ...one, text: text.replace(/^\(0+/, '(') });
    });
    return name[0]?.code === 'a' ? name : [];
  },
  write({ code, text }) {
    const detail = { n: 'd', c: 'e', d: 'f' }[code];
    if (detail) return [[detail, unenclosed(text)]];
    if (code !== 'a' && code !== unit) return undefined;
    const [, name = text, qualifier] = /^(.*\S) \(([^()]+)\)$/.exec(text) ?? [];
    const additions = (qualifier?.split(' ; ') ?? []).map((one): Subfield => ['c', one]);
    return [[code === 'a' ? 'a' : 'b', name], ...additions];
  },
});

export const BODY = corporate('b');
export const MEETING = corporate('e');

/** The title has the code `opening`, which is $t after a name. */
export function uniformTitle(opening: string, from = 'a'): Layout {
  const layout = punctuated({
    [from]: [opening],
    h: ['n', '.'],
    s: ['n', ','],
    i: ['p', '.'],
    k: ['f', '.'],
    l: ['k', '.'],
    m: ['l', '.'],
    q: ['s', '.'],
    r: ['m', ','],
    u: ['r', ','],
    w: ['o', ' ;'],
    n: ['g'],
  });
  const tidy = (one: SourceSubfield) =>
    one.code === 'n' ? { ...one, text: enclosed(one.text) } : one;
  return { ...layout, read: (subfields, record) => layout.read(subfields.map(tidy), record) };
}

const STARRED = punctuated({ a: ['a'] });

/** Some libraries star a term that they have yet to check. */
export const TERM: Layout = {
  ...STARRED,
  read: (subfields, record) =>
    STARRED.read(subfields, record).map((one) => ({ ...one, text: one.text.replace(/^\* +/, '') })),
};

/** The BnF writes a form for sorting before the one for display: "+* 1900......+:20e siècle:". */
const displayed = (text: string): string => bare(/^\+\*.*\+:(.*):$/.exec(text)?.[1] ?? text);

/** The two formats have each other's codes for place and period. */
const SUBDIVISIONS: Record<string, string> = { j: 'v', x: 'x', y: 'z', z: 'y' };
const SCHEMES: Record<string, string> = { lc: 'lcsh' };

/** A heading with whatever may follow it: subdivisions, roles, a vocabulary and identifiers. */
export const accessPoint = (heading: Layout): Layout => ({
  read(subfields, record) {
    const spelled = heading.read(subfields, record);
    if (spelled.length === 0) return [];
    const having = (codes: string) => subfields.filter(({ code }) => codes.includes(code));
    const subdivisions = having('jxyz').map((one) =>
      translated(SUBDIVISIONS[one.code]!, one, displayed),
    );
    // Each part of a subdivided subject has a number of its own, and the whole has none.
    const numbers = (subdivisions.length > 0 ? [] : having('3')).map((one) =>
      translated('0', one, (text) => citedNumber(text, record.agency)),
    );
    const isnis = having('o').map((one) =>
      translated('0', one, (text) => (/^ISNI/.test(text) ? text.replace(/^ISNI ?/, '(isni)') : '')),
    );
    return [
      ...spelled,
      ...subdivisions,
      ...having('4').map((one) => translated('4', one, relatorIn)),
      ...having('2').map((one) => translated('2', one, (code) => SCHEMES[code] ?? code)),
      ...numbers,
      ...isnis,
      ...having('5').map((one) => translated('5', one)),
    ].filter(({ text }) => text);
  },
  write(subfield, written, replaced) {
    const { code, text } = subfield;
    const keyFor = (table: Record<string, string>, value: string) =>
      Object.keys(table).find((key) => table[key] === value);
    const subdivision = keyFor(SUBDIVISIONS, code);
    if (subdivision) return [[subdivision, text]];
    const relator = code === '4' && unimarcRelator(text);
    if (code === '4') return relator ? [['4', relator]] : undefined;
    if (code === '2') return [['2', keyFor(SCHEMES, text) ?? text]];
    if (code === '0') return text.startsWith('(isni)') ? [['o', `ISNI${text.slice(6)}`]] : [];
    return code === '5' ? [['5', text]] : heading.write(subfield, written, replaced);
  },
});

/** The fields that another holds, each after a $1 with its tag and indicators. */
export function embeddedIn(subfields: SourceSubfield[]): SourceField[] {
  const fields: SourceField[] = [];
  for (const one of subfields) {
    const [, tag, rest = ''] = (one.code === '1' && /^(\d{3})(.*)$/.exec(one.text)) || [];
    if (!tag) fields.at(-1)?.subfields.push(one);
    else {
      const own = tag < '010' ? [{ ...one, code: 'a', text: rest }] : [];
      fields.push({ tag, indicators: rest.padEnd(2), subfields: own, index: one.index });
    }
  }
  return fields;
}

const embeddedName = (subfields: SourceSubfield[]): SourceField | undefined =>
  embeddedIn(subfields).find(({ tag }) => /^(?:7[012][012]|2[012]0)$/.test(tag));

/** Whether the name before a title is a person's. Written as one text, it is inverted or dated. */
export function namesPerson({ subfields }: Pick<SourceField, 'subfields'>): boolean {
  const name = embeddedName(subfields);
  return name ? name.tag[1] !== '1' : /^[^.(]+, |^[^ ]+$|\(\d/.test(textIn({ subfields }, 'a'));
}

/** A name in one text, as "Austen, Jane (1775-1817)". */
export const runInName = (text: string): string =>
  bare(text).replace(/ \((\d[^;()]*?)(?: ; ([^()]+))?\)$/, (_, dates: string, addition?: string) =>
    addition ? ` (${addition}), ${lifeDates(dates)}` : `, ${lifeDates(dates)}`,
  );

const [RUN_IN_TITLE, EMBEDDED_TITLE] = [uniformTitle('t', 't'), uniformTitle('t')];

/** A name and a title: in $a and $t, or as two embedded fields. */
export const NAME_AND_TITLE: Layout = {
  read(subfields, record) {
    const name = embeddedName(subfields);
    const title = embeddedIn(subfields).find(({ tag }) => /^(?:50[01]|23[015])$/.test(tag));
    const spelled = name
      ? (name.tag[1] === '1' ? BODY : PERSON).read(name.subfields, record)
      : subfields.flatMap((one) => (one.code === 'a' ? translated('a', one, runInName) : []));
    const [first, ...rest] = name
      ? EMBEDDED_TITLE.read(title?.subfields ?? [], record)
      : RUN_IN_TITLE.read(subfields, record);
    if (!first || spelled.length === 0) return [];
    append(spelled, '.', first);
    return [...spelled, ...rest];
  },
  write(subfield, written, replaced) {
    const openings = written.filter(([code]) => code === '1').map(([, text]) => text);
    const titled = subfield.code === 't' || written.some(([code]) => code === 't');
    if (openings.length === 0)
      return titled ? RUN_IN_TITLE.write(subfield, written, replaced) : runIn(subfield, written);
    const opening = openings.at(-1)!;
    const layout = /^(?:50|23)/.test(opening) ? EMBEDDED_TITLE : opening[1] === '1' ? BODY : PERSON;
    return layout.write(subfield, written, replaced);
  },
};

/** Writes the parts of a name into one $a. */
export function runIn(
  { code, text, mark }: Parameters<Layout['write']>[0],
  written: Subfield[],
): Subfield[] {
  const name = written.findLast(([one]) => one === 'a');
  if (code === 'a' || !name) return [['a', text]];
  name[1] += code === 'd' ? ` (${text})` : `${mark} ${text}`;
  return [];
}

/** A title after a name that another field of the record gives, and that is edited there. */
export function underName(name: (record: Parameters<Layout['read']>[1]) => SourceField): Layout {
  return {
    read(subfields, record) {
      const spelled = PERSON.read(name(record).subfields, record);
      const borrowed = spelled.map(({ code, text }) => supplied(code, text));
      const [first, ...rest] = EMBEDDED_TITLE.read(subfields, record);
      if (!first) return [];
      append(borrowed, '.', first);
      return [...borrowed, ...rest];
    },
    write: (subfield, written, replaced) =>
      /[abcdq]/.test(subfield.code) ? [] : EMBEDDED_TITLE.write(subfield, written, replaced),
  };
}
