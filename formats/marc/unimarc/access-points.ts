// Blocks 5 to 7: titles, subjects and names.
import { normalize } from '../../../rules/text/normalize.ts';
import { scriptOf } from '../../../rules/vocabularies/languages.ts';
import type { DataField } from '../record.ts';
import { accessPoint, BODY, MEETING, NAME_AND_TITLE, namesPerson, PERSON } from './headings.ts';
import { ORIGINAL_PERSON, originalNameIn, TERM, TRANSCRIBED_PERSON } from './headings.ts';
import { underName, uniformTitle } from './headings.ts';
import { punctuated, recoded, supplied } from './layout.ts';
import { linkedTitle } from './links.ts';
import { fieldsTagged, hasSubfield, textIn } from './rule.ts';
import type { Layout, Rule, SourceField, SourceRecord } from './rule.ts';

/** One kind of heading: its indicators in each format, and the last digits of its MARC 21 tag. */
export interface HeadingKind extends Pick<
  Rule,
  'example' | 'indicators' | 'when' | 'writes' | 'vernacular'
> {
  unimarc: string;
  ending: string;
  first: string;
  layout: Layout;
}

const untitled = (field: DataField): boolean => !hasSubfield(field, 't');
const titled = (field: DataField): boolean => hasSubfield(field, 't');
const kind = (
  [unimarc, ending, first]: [string, string, string],
  layout: Layout,
  example: Rule['example'],
  more: Partial<HeadingKind> = {},
): HeadingKind => ({
  ...{ unimarc, ending, first, example, writes: untitled },
  ...{ layout: accessPoint(layout), ...more },
});

export const PERSONS = [
  kind(
    ['#1', '00', '1'],
    PERSON,
    ['$a Roy $b E. $g Eve $f 1900-', '$a Roy, E. $q (Eve), $d 1900-'],
    {
      when: (field) => field.indicators[1] !== '0' || textIn(field, 'b') !== '',
    },
  ),
  kind(['#0', '00', '0'], PERSON, ['$a Eve $d II $c reine', '$a Eve $b II, $c reine']),
];
/** Taiwan's version of the format has a field for the main entry in the Latin script. */
const isRomanized = (record: SourceRecord): boolean =>
  fieldsTagged(record, /^770$/).length === 1 &&
  mainEntry(record)?.tag === '700' &&
  scriptOf(textIn(mainEntry(record), 'a')) !== undefined;

const TRANSCRIBED = [
  kind(
    ['#1', '00', '1'],
    ORIGINAL_PERSON,
    ['$a 羅伊 $c (Roy, Eve, 1900-)', '$6 880-01 $a Roy, Eve, $d 1900-'],
    {
      when: (field, record) =>
        originalNameIn(field.subfields) !== undefined &&
        !(isMain(field, record) && isRomanized(record)),
      vernacular: TRANSCRIBED_PERSON,
      writes: false,
    },
  ),
];
export const BODIES = [
  kind(
    ['12', '11', '2'],
    MEETING,
    ['$a Congrès $d 3 $f 1990 $e Lyon', '$a Congrès $n (3 : $d 1990 : $c Lyon)'],
    {
      indicators: /^1/,
    },
  ),
  kind(['01', '10', '1'], BODY, ['$a Lyon $b Voirie', '$a Lyon. $b Voirie'], { indicators: /.1/ }),
  kind(['02', '10', '2'], BODY, ['$a Club nautique $c Lyon', '$a Club nautique (Lyon)']),
];
export const FAMILY = kind(['##', '00', '3'], PERSON, ['$a Roy $c famille', '$a Roy $c (famille)']);
export const NAMES_AND_TITLES = [
  kind(
    ['##', '00', '1'],
    NAME_AND_TITLE,
    ['$a Roy, Eve $t Lacs $i Nord', '$a Roy, Eve. $t Lacs. $p Nord'],
    {
      when: namesPerson,
      writes: titled,
    },
  ),
  kind(
    ['##', '10', '2'],
    NAME_AND_TITLE,
    ['$a Club nautique $t Statuts', '$a Club nautique. $t Statuts'],
    {
      writes: titled,
    },
  ),
];
export const TITLE = kind(['##', '30', '#'], uniformTitle('a'), [
  '$a Bible $i Job $m français',
  '$a Bible. $p Job. $l français',
]);
export const term = (ending: string): HeadingKind =>
  kind(['##', ending, '#'], TERM, [
    '$a Lacs $y Jura $z 1900- $j Cartes',
    '$a Lacs $z Jura $y 1900- $v Cartes',
  ]);

/** The rules of one UNIMARC tag. `block` is the first digit in MARC 21, and `second` the indicator. */
export const headings = (tag: string, kinds: HeadingKind[], block: string, second = '#'): Rule[] =>
  kinds.map(({ unimarc, ending, first, ...rest }) => ({
    from: `${tag} ${unimarc}`,
    to: `${block}${ending} ${first}${second}`,
    ...rest,
  }));

export const readOnly = (rules: Rule[]): Rule[] =>
  rules.map((rule) => ({ ...rule, writes: false }));

/** Those who edit or publish have no principal share, whatever field they are given in. */
const SECONDARY_ROLES = ['340', '650', '651', '710', '730'];

function mainEntry(record: SourceRecord): SourceField | undefined {
  return fieldsTagged(record, /^7[012]0$/).find((field) => {
    const roles = field.subfields.filter(({ code }) => code === '4');
    const secondary = roles.length > 0 && roles.every(({ text }) => SECONDARY_ROLES.includes(text));
    return textIn(field, 'a') !== '' && !secondary;
  });
}

function isMain(field: SourceField, record: SourceRecord): boolean {
  const main = mainEntry(record);
  const link = textIn(field, '6');
  return field === main || (link !== '' && link === textIn(main, '6') && field.tag === main?.tag);
}

const CREATIVE = /^(?:aut|cre|cmp|art)$/;
const isCreator = ({ subfields }: DataField): boolean =>
  subfields.some(([code, text]) => code === '4' && CREATIVE.test(text));

/** A name in a 7X1 has a share in the work, even where no relator says which. */
const sharing = (layout: Layout): Layout => ({
  read(subfields, record) {
    const name = layout.read(subfields, record);
    return name.length === 0 || textIn({ subfields }, '4') ? name : [...name, supplied('4', 'cre')];
  },
  write: (subfield, written, replaced) =>
    subfield.code === '4' && subfield.text === 'cre'
      ? []
      : layout.write(subfield, written, replaced),
});

function names(tens: string, kinds: HeadingKind[]): Rule[] {
  const main = headings(`${tens}0`, kinds, '1').map((rule): Rule => ({
    ...rule,
    when: (field, record) => isMain(field, record) && (rule.when?.(field, record) ?? true),
  }));
  const demoted = readOnly(headings(`${tens}0`, kinds, '7')).map((rule): Rule => ({
    ...rule,
    example: [`${rule.example[0]} $4 340`, `${rule.example[1]} $4 edt`],
  }));
  const alternative = headings(`${tens}1`, kinds, '7').map((rule): Rule => ({
    ...rule,
    layout: sharing(rule.layout),
    writes: rule.writes && ((field) => untitled(field) && isCreator(field)),
    example: [`${rule.example[0]} $4 070`, `${rule.example[1]} $4 aut`],
  }));
  return [...main, ...demoted, ...alternative, ...headings(`${tens}2`, kinds, '7')];
}

/** The BnF gives each volume of a cycle the uniform title of the whole. */
function namesTheWhole(field: SourceField, record: SourceRecord): boolean {
  const title = normalize(textIn(field, 'a'));
  const own = normalize(textIn(fieldsTagged(record, /^200$/)[0], 'a'));
  if (textIn(field, 'hi') || title === own) return false;
  return (
    fieldsTagged(record, /^(?:410|461)$/).some((set) => linkedTitle(set) === title) &&
    (textIn(field, '2') === 'lien automatique' || fieldsTagged(record, /^454$/).length > 0)
  );
}

function uniformTitles(record: SourceRecord): SourceField[] {
  const all = fieldsTagged(record, /^500$/).filter((field) => !namesTheWhole(field, record));
  const links = all.map((field) => textIn(field, '6'));
  return all.filter((_field, i) => !links[i] || links.indexOf(links[i]) === i);
}

const uniform =
  (count: (titles: number) => boolean, named: (record: SourceRecord) => boolean) =>
  (field: SourceField, record: SourceRecord) =>
    !namesTheWhole(field, record) && count(uniformTitles(record).length) && named(record);

/** Several uniform titles can be put under a name only if it is the only author's. */
const hasOneAuthor = (record: SourceRecord): boolean =>
  mainEntry(record)?.tag === '700' && fieldsTagged(record, /^7[012]1$/).length === 0;

/** A uniform title's $2 is a note of the BnF's, and its $3 may be the number of one expression. */
const UNIFORM = uniformTitle('a');

const variant = (from: string, to: string, more: Partial<Rule> = {}): Rule => ({
  from: `${from} 1#`,
  to,
  layout: punctuated(
    { a: ['a'], e: ['b', ' :'], h: ['n', '.'], i: ['p', '.'], j: ['f', ','] },
    'b',
  ),
  example: ['$a Lacs $e guide $i Nord', '$a Lacs : $b guide. $p Nord'],
  ...more,
});

const keyTitle = (from: string, to: string): Rule => ({
  from,
  to,
  layout: recoded('aa bb'),
  example: ['$a Lacs $b (Lyon)', '$a Lacs $b (Lyon)'],
});

const classNumber = (from: string, to: string, example: string): Rule => ({
  from: `${from} ##`,
  to,
  layout: recoded(from === '686' ? 'aa 22' : 'aa v2'),
  example: [`$a ${example}`, `$a ${example}`],
});

const subjects = (tag: string, kinds: HeadingKind[]): Rule[] => headings(tag, kinds, '6', '7');

export const ACCESS_POINT_RULES: Rule[] = [
  {
    from: '500 10',
    to: '240 1#',
    layout: UNIFORM,
    nonfiling: 1,
    when: uniform(
      (count) => count === 1,
      (record) => mainEntry(record) !== undefined,
    ),
    example: ['$a Lakes $m français\n700 #1 $a Ames', '$a Lakes. $l français'],
  },
  {
    from: '500 11',
    to: '130 ##',
    layout: UNIFORM,
    nonfiling: 0,
    when: uniform(
      (count) => count === 1,
      () => true,
    ),
    example: [
      '$a Sonates $r piano $s op. 2 $u ré majeur',
      '$a Sonates, $m piano, $n op. 2, $r ré majeur',
    ],
  },
  {
    from: '500 10',
    to: '700 12',
    layout: underName((record) => mainEntry(record)!),
    when: uniform((count) => count > 1, hasOneAuthor),
    writes: false,
    example: ['$a Lacs\n500 10 $a Mers\n700 #1 $a Roy $b Eve', '$a Roy, Eve. $t Lacs'],
  },
  {
    from: '500 10',
    to: '730 #2',
    layout: UNIFORM,
    nonfiling: 0,
    when: uniform(
      (count) => count > 1,
      () => true,
    ),
    writes: false,
    example: ['$a Lacs\n500 10 $a Mers', '$a Lacs'],
  },
  { from: '501 0#', to: '243 1#', layout: UNIFORM, example: ['$a Œuvres', '$a Œuvres'] },
  variant('517', '246 3#'),
  variant('510', '246 31'),
  ...[...'45678'].map((type, i) => variant(`51${i + 2}`, `246 3${type}`)),
  ...readOnly(['511', '518', '532', '540'].map((tag) => variant(tag, '246 3#'))),
  variant('520', '247 10'),
  keyTitle('530 0#', '222 ##'),
  keyTitle('531 ##', '210 0#'),
  variant('541', '242 0#', { nonfiling: 1 }),
  ...subjects('600', PERSONS),
  ...subjects('601', BODIES),
  ...subjects('602', [FAMILY]),
  ...subjects('604', NAMES_AND_TITLES),
  ...subjects('605', [TITLE]),
  ...subjects('606', [term('50')]),
  ...subjects('607', [term('51')]),
  ...subjects('608', [term('55')]),
  {
    from: '610 0#',
    to: '653 ##',
    layout: recoded('aa'),
    example: ['$a lacs $a pêche', '$a lacs $a pêche'],
  },
  ...readOnly([...subjects('615', [term('50')]), ...subjects('616', BODIES.slice(-1))]),
  classNumber('675', '080 ##', '556.55'),
  classNumber('676', '082 04', '551.48'),
  classNumber('680', '050 #4', 'GB1603'),
  classNumber('686', '084 ##', 'RB 10'),
  {
    from: '700 #1',
    to: '100 1#',
    layout: accessPoint(TRANSCRIBED_PERSON),
    when: (field, record) => isMain(field, record) && isRomanized(record),
    writes: false,
    example: ['$a 羅伊 $c (Roy, E.)\n770 #1 $a Roy $b Eve', '$6 100-01 $a 羅伊'],
  },
  {
    from: '770 #1',
    to: '100 1#',
    layout: accessPoint(PERSON),
    when: (_field, record) => isRomanized(record),
    writes: false,
    example: ['$a Roy $b Eve\n700 #1 $a 羅伊', '$6 880-01 $a Roy, Eve'],
  },
  ...names('70', [...TRANSCRIBED, ...PERSONS]),
  ...names('71', BODIES),
  ...names('72', [FAMILY]),
];
