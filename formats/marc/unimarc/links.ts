// Block 4, which cites other records: in subfields of its own, or by embedding their fields.
import { normalize } from '../../../rules/text/normalize.ts';
import type { Subfield } from '../record.ts';
import { citedNumber } from './agencies.ts';
import { BODY, embeddedIn, PERSON, runIn, runInName } from './headings.ts';
import { append, bare, introduced, translated, withoutMaterial } from './layout.ts';
import { fieldsTagged, hasSubfield, textIn } from './rule.ts';
import type { Layout, Rule, SourceField, SourceRecord, TranslatedSubfield } from './rule.ts';
import type { SourceSubfield } from './text.ts';

/** By embedded tag, the codes of its subfields with those that they have when not embedded. */
const EMBEDDED: [tags: RegExp, codes: Record<string, string>][] = [
  [/^001$/, { a: '0' }],
  [/^010$/, { a: 'y' }],
  [/^011$/, { a: 'x' }],
  [/^(?:200|225|500|530)$/, { a: 't', f: 'f', h: 'h', i: 'i', v: 'v' }],
];

const ISSN = /\d{4}-\d{3}[\dX]/i;
/** What catalogers key after a title: its ISSN, or a shelf mark in angle brackets. */
const AFTER_TITLE = /(?:,? ?\(?(?:ISSN |x)?\d{4}-\d{3}[\dX]\)?| <[^<>]*>).*$/;

/** Two years look like an ISSN, but seldom have its check digit. */
function issnIn(text: string): string {
  const [issn = ''] = ISSN.exec(text) ?? [];
  const digits = [...issn.replace('-', '')].map((one) => (/x/i.test(one) ? 10 : Number(one)));
  const sound = digits.reduce((sum, digit, i) => sum + digit * (8 - i), 0) % 11 === 0;
  return sound && !/^(?:1[5-9]|20)\d\d-(?:1[5-9]|20)\d\d$/.test(issn) ? issn.toUpperCase() : '';
}

const withoutNumbers = (text: string): string =>
  withoutMaterial(bare(issnIn(text) || text.includes(' <') ? text.replace(AFTER_TITLE, '') : text));

/** The subfields of a link as they are when nothing is embedded. */
function standardized(subfields: SourceSubfield[]): SourceSubfield[] {
  const embedded = embeddedIn(subfields);
  const titled = embedded.find(({ tag }) => EMBEDDED.at(-1)![0].test(tag));
  const own = embedded.flatMap((field) => {
    const [tags, codes = {}] = EMBEDDED.find(([one]) => one.test(field.tag)) ?? [];
    if (tags === EMBEDDED.at(-1)![0] && field !== titled) return [];
    return field.subfields.flatMap((one) =>
      codes[one.code] ? { ...one, code: codes[one.code]! } : [],
    );
  });
  if (embedded.length > 0) return own;
  // Some libraries give the title in $a, which is the author's.
  const untitled = subfields.every(({ code }) => code !== 't');
  return subfields.map((one) => (untitled && one.code === 'a' ? { ...one, code: 't' } : one));
}

export const linkedTitle = ({ subfields }: SourceField): string =>
  normalize(textIn({ subfields: standardized(subfields) }, 't'));

function authorIn(subfields: SourceSubfield[], record: SourceRecord): TranslatedSubfield[] {
  const name = embeddedIn(subfields).find(({ tag }) => /^7[012]0$/.test(tag));
  const parts = name
    ? (name.tag === '710' ? BODY : PERSON).read(name.subfields, record)
    : standardized(subfields).flatMap((one) =>
        one.code === 'a' ? translated('a', one, runInName) : [],
      );
  const text = parts.map((part) => part.text).join(' ');
  return text ? [{ code: 'a', text, sources: parts.flatMap(({ sources }) => sources) }] : [];
}

/** `title` and `volume` are MARC 21's codes, which are others in a series entry than in a link. */
const link = (title: string, volume: string): Layout => ({
  read(given, record) {
    const subfields = standardized(given);
    const having = (code: string) => subfields.filter((one) => one.code === code);
    const [first] = having('t');
    if (!first && title === 'a') return [];
    const result = title === 't' ? authorIn(given, record) : [];
    if (first) append(result, '.', translated(title, first, withoutNumbers));
    for (const one of subfields.filter(({ code }) => first && /[hi]/.test(code)))
      append(result, '.', translated(one.code === 'h' ? 'n' : 'p', one));
    for (const one of having('v'))
      append(result, title === 'a' ? ' ;' : '', translated(volume, one));
    const issns = having('x').map((one) =>
      translated('x', one, (text) => ISSN.exec(text)?.[0] ?? ''),
    );
    return [
      ...result,
      ...(first && issns.length === 0 ? [translated('x', first, issnIn)] : issns),
      ...having(title === 't' ? 'y' : '').map((one) => translated('z', one)),
      ...having('0').map((one) => translated('w', one, (text) => citedNumber(text, record.agency))),
    ].filter(({ text }) => text);
  },
  write(subfield, written, replaced) {
    const { code, text } = subfield;
    const opening = written.findLast(([one]) => one === '1')?.[1] ?? '';
    if (opening.startsWith('7'))
      return (opening[1] === '1' ? BODY : PERSON).write(subfield, written, '');
    const titled = written.some(([one]) => one === 't');
    // A title keeps the code that it came with.
    const own =
      /^\d{3}/.test(opening) || (replaced.includes('a') && !replaced.includes('t')) ? 'a' : 't';
    if (code === 't' || code === title) return [[own, text]];
    if (!titled && /[abcdq]/.test(code)) return runIn(subfield, written);
    const to = { n: 'h', p: 'i', [volume]: 'v', x: 'x', z: 'y' }[code];
    if (to) return [[to, text]];
    const last = written.findLast(([one]) => one === 't');
    if (last && /[kmr]/.test(code)) last[1] += `${subfield.mark} ${text}`;
    return /[ikmrw]/.test(code) ? [] : undefined;
  },
});

const [LINK, SERIES] = [link('t', 'g'), link('a', 'v')];

const linking = (from: string, to: string, more: Partial<Rule> = {}): Rule => ({
  from: `${from} #1`,
  to,
  layout: LINK,
  example: ['$t Lacs $x 1234-5679', '$t Lacs $x 1234-5679'],
  ...more,
});

const labelled = (from: string, to: string, words: string): Rule =>
  linking(from, to, {
    layout: introduced('i', words, LINK),
    writes: false,
    example: ['$t Lacs', `$i ${words} $t Lacs`],
  });

const series = (from: string, more: Partial<Rule> = {}): Rule => ({
  from: `${from} #0`,
  to: '830 ##',
  layout: SERIES,
  nonfiling: 1,
  example: ['$t Eaux $i Nord $v 4', '$a Eaux. $p Nord ; $v 4'],
  ...more,
});

/** A numbered volume of a set is a work in a series, as MARC 21 would have it. */
const isVolume = (field: SourceField, record: SourceRecord): boolean =>
  record.leader[7] === 'm' &&
  textIn({ subfields: standardized(field.subfields) }, 'v') !== '' &&
  authorIn(field.subfields, record).length === 0;

/** A piece that cites no record of its own is only a line in the table of contents. */
const isListed = (field: SourceField): boolean =>
  textIn({ subfields: standardized(field.subfields) }, '0xy') === '';

/** The BnF gives each further title of a 200 in a 423 too, which then names no other publication. */
const isInTitle = (field: SourceField, record: SourceRecord): boolean =>
  fieldsTagged(record, /^200$/).some(({ subfields }) =>
    subfields.some(({ code, text }) => /[ac]/.test(code) && normalize(text) === linkedTitle(field)),
  );

const LISTED_PIECE: Layout = {
  read(given) {
    const result: TranslatedSubfield[] = [];
    for (const one of standardized(given)) {
      const mark = { t: ' ;', o: ' :', h: '.', i: '.', f: ' /', g: ' ;' }[one.code];
      if (mark) append(result, mark, translated('a', one), true);
    }
    return result;
  },
  write: ({ text }) => [['t', text] satisfies Subfield],
};

/** New entries for works, which UNIMARC gives as links. */
const entries = (from: string, tags: string, writes: NonNullable<Rule['writes']>): Rule[] =>
  tags.split(' ').map((tag) => ({
    from: `${from} #1`,
    to: `${tag} ##`,
    layout: tag.endsWith('30') ? SERIES : link('t', 'v'),
    writeOnly: true,
    writes: (field) => (tag.endsWith('30') || hasSubfield(field, 't')) && !!writes && writes(field),
    example: tag.endsWith('30') ? ['$t Lacs', '$a Lacs'] : ['$a Ames $t Lacs', '$a Ames. $t Lacs'],
  }));

const successions = (block: string, tag: string, kinds: string): Rule[] =>
  [...kinds].map((kind, i) => linking(`${block}${i}`, `${tag} 0${kind}`));

const isContained = ({ subfields }: { subfields: Subfield[] }): boolean =>
  /^container of/i.test(subfields[0]?.[1] ?? '');

export const LINK_RULES: Rule[] = [
  series('410'),
  linking('411', '762 0#'),
  labelled('412', '787 08', 'Offprint from:'),
  labelled('413', '787 08', 'Offprint:'),
  linking('421', '770 0#'),
  linking('422', '772 00'),
  linking('423', '777 0#', { when: (field, record) => !isInTitle(field, record) }),
  labelled('424', '787 08', 'Updated by:'),
  labelled('425', '787 08', 'Updates:'),
  ...successions('43', '780', '01235647'),
  ...successions('44', '785', '012345678'),
  linking('451', '775 0#'),
  linking('452', '776 0#'),
  linking('453', '767 0#'),
  linking('454', '765 0#', {
    example: ['$a Ames $t Lakes $y 0-00-000000-0', '$a Ames. $t Lakes $z 0-00-000000-0'],
  }),
  labelled('455', '776 08', 'Reproduction of:'),
  labelled('456', '776 08', 'Reproduced as:'),
  ...['461', '462'].map((tag) => series(tag, { when: isVolume, writes: false })),
  linking('461', '773 0#', { example: ['$t Eaux $v p. 4\nLDR aa', '$t Eaux $g p. 4'] }),
  ...['462', '463'].map((tag) => linking(tag, '773 0#', { writes: false })),
  {
    from: '464 #1',
    to: '505 0#',
    layout: LISTED_PIECE,
    when: (field, record) => isListed(field) && fieldsTagged(record, /^327$/).length === 0,
    gathers: ' --',
    writes: false,
    example: ['$t Lacs $f Eve Roy\n464 #1 $t Mers', '$a Lacs / Eve Roy -- Mers'],
  },
  linking('464', '774 0#', { when: (field) => !isListed(field) }),
  labelled('470', '787 08', 'Review of:'),
  ...['481', '482'].map((tag) => labelled(tag, '501 ##', 'Bound with:')),
  linking('488', '787 0#'),
  ...entries('410', '800 810 811', () => true),
  ...entries('464', '700 710 711 730', isContained),
  ...entries('488', '700 710 711 730', (field) => !isContained(field)),
];
