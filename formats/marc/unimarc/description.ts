// Blocks 0 to 2: numbers, languages, and the areas of the description.
import {
  append,
  bare,
  cutAtMarks,
  punctuated,
  recoded,
  translated,
  withoutMaterial,
  type Slots,
} from './layout.ts';
import { fieldsTagged, textIn } from './rule.ts';
import type { Layout, Rule, SourceField, SourceRecord, TranslatedSubfield } from './rule.ts';
import type { SourceSubfield } from './text.ts';

const TITLE_SLOTS: Slots = {
  a: ['b', ' ;'],
  b: ['h'],
  c: ['c', '.'],
  d: ['b', ' ='],
  e: ['b', ' :'],
  f: ['c', ' /'],
  g: ['c', ' ;'],
  h: ['n', '.'],
  i: ['p', '.'],
};

/** What opens a statement of responsibility: a word such as "by", after at most a participle. */
const BY = /[,.] (?=(?:\p{Ll}[\p{Ll}.]+ ){0,3}(?:par|by|von|door|por)[ .])/u;

/** Converted card catalogs have all of a title page in $a: "Lacs, par Eve Roy". */
function withResponsibilityApart(subfields: SourceSubfield[], record: SourceRecord) {
  const [title, ...rest] = subfields;
  const at = title?.code === 'a' ? title.text.search(BY) : -1;
  if (!title || at < 0 || rest.some(({ code }) => code !== 'b')) return subfields;
  const [text, responsibility] = [title.text.slice(0, at), title.text.slice(at + 2)];
  const named = fieldsTagged(record, /^70[012]$/).some(
    (field) => textIn(field, 'a') && responsibility.includes(textIn(field, 'a')),
  );
  return named
    ? [{ ...title, text }, ...rest, { ...title, code: 'f', text: responsibility }]
    : subfields;
}

/** A 245 has one $b and one $c, and all that follows the $c goes on in it. */
const TITLE: Layout = {
  read(subfields, record) {
    const result: TranslatedSubfield[] = [];
    let [previous, further] = ['', false];
    for (const one of withResponsibilityApart(subfields, record)) {
      const [slot, usual = ''] = TITLE_SLOTS[one.code] ?? [];
      const has = (code: string): boolean => result.some((held) => held.code === code);
      if (!slot || (slot === 'h' && (has('h') || has('b') || has('c')))) continue;
      const code = result.length === 0 && slot !== 'h' && slot !== 'c' ? 'a' : slot;
      const again = one.code === 'f' && /[fg]/.test(previous);
      const mark = one.code === 'i' && previous === 'h' ? ',' : again ? ' ;' : usual;
      // The parts of a parallel or a second title are not those of the title proper.
      const joined = has('c') || (has('b') && code === 'b') || (further && code !== 'c');
      const tidy = (text: string) =>
        code === 'h' ? `[${text.replace(/[[\]]/g, '')}]` : withoutMaterial(bare(text));
      append(result, mark, translated(code, one, tidy), joined);
      further ||= code === 'b' && one.code !== 'e';
      previous = one.code;
    }
    return result;
  },
  write({ code, text, mark }, _written, replaced) {
    const slots = (codes: string) =>
      [...codes].map((one): [string, string | undefined] => [one, TITLE_SLOTS[one]?.[1]]);
    if (code === 'b') return cutAtMarks({ '=': 'd', ';': 'a' }[mark] ?? 'e', text, slots('dea'));
    if (code === 'c')
      return cutAtMarks(
        /^[cdefg]/.exec(replaced)?.[0] ?? 'f',
        text,
        slots(`gf${replaced.replace(/[^de]/g, '')}`),
      );
    const to = { a: 'a', h: 'b', n: 'h', p: 'i' }[code];
    return to ? [[to, code === 'h' ? text.replace(/[[\]]/g, '') : text]] : undefined;
  },
};

const PUBLICATION: Slots = { a: ['a', ' ;'], c: ['b', ' :'], d: ['c', ','] };
const IMPRINT = punctuated({ ...PUBLICATION, e: ['e'], g: ['f', ' :'], h: ['g', ','] });

/** The BnF gives some statements of publication twice, in the old field and in the new. */
function isOutdated(field: SourceField, record: SourceRecord): boolean {
  const said = ({ subfields }: SourceField) => subfields.map(({ text }) => text).join();
  const newer = fieldsTagged(record, /^214$/).find(({ indicators }) => indicators[1] === '0');
  return newer !== undefined && said(newer) !== said(field);
}

const statement = (from: string, to: string): Rule => ({
  from: `214 #${from}`,
  to: `264 #${to}`,
  layout: punctuated(PUBLICATION),
  indicators: from === '0' ? /.[^1-4]/ : new RegExp(`.${from}`),
  example: ['$a Lyon $c Ames $d 2020', '$a Lyon : $b Ames, $c 2020'],
});

const number = (from: string, to: string, text: string, more: Partial<Rule> = {}): Rule => ({
  from,
  to,
  layout: recoded('aa bq dc zz'),
  example: [`$a ${text} $b rel.`, `$a ${text} $q rel.`],
  ...more,
});

const publisherNumber = (kind: string): Rule => ({
  from: `071 ${kind}1`,
  to: `028 ${kind}2`,
  layout: recoded('aa bb cq'),
  indicators: kind === '5' ? /^[^0-4]/ : new RegExp(`^${kind}`),
  example: ['$a AM 12 $b Ames $c coffret', '$a AM 12 $b Ames $q coffret'],
});

/** Only a number that names its agency can be compared. OCLC's are written in several ways. */
const SYSTEM_NUMBER: Layout = {
  ...recoded('aa'),
  read: (subfields) =>
    subfields
      .filter(({ code }) => code === 'a')
      .map((one) => translated('a', one, (text) => text.replace(/^OCo?LC ?(?=\d)/i, '(OCoLC)')))
      .filter(({ text }) => /^\(.+\)./.test(text)),
};

export const SYSTEM_NUMBER_RULE: Rule = {
  from: '035 ##',
  to: '035 ##',
  layout: SYSTEM_NUMBER,
  example: ['$a (OCoLC)12345', '$a (OCoLC)12345'],
};

const LANGUAGES = 'bk ch db ef he ig jj';
const isSound = (_field: SourceField, { leader }: SourceRecord): boolean =>
  /[ij]/.test(leader.charAt(6));

const languages = (translation: string): Rule[] => {
  const common = {
    from: `101 ${translation}#`,
    to: `041 ${translation}#`,
    indicators: translation === '1' ? /^[12]/ : /^[^12]/,
  };
  return [
    {
      ...common,
      layout: recoded(`ad ${LANGUAGES}`),
      when: isSound,
      writes: ({ subfields }) => subfields[0]?.[0] === 'd',
      example: ['$a lat $h fre\nLDR jm', '$d lat $e fre'],
    },
    { ...common, layout: recoded(`aa ${LANGUAGES}`), example: ['$a fre $c eng', '$a fre $h eng'] },
  ];
};

const rdaTerm = (from: string, to: string, code: string, example: string): Rule => ({
  from: `${from} ##`,
  to: `${to} ##`,
  layout: recoded(`${code}b 22`),
  when: (field) => textIn(field, '2').startsWith('rda'),
  writes: false,
  example: [`$${code} ${example} $2 rda`, `$b ${example} $2 rda`],
});

export const DESCRIPTION_RULES: Rule[] = [
  number('010 ##', '020 ##', '2-07-036822-X'),
  {
    from: '011 ##',
    to: '022 ##',
    layout: recoded('aa fl yz zy'),
    example: ['$a 1234-5679 $f 1234-5679', '$a 1234-5679 $l 1234-5679'],
  },
  number('013 ##', '024 2#', '979-0-2600-0043-8'),
  number('015 ##', '027 ##', 'AMES-R-12'),
  number('016 ##', '024 0#', 'FR-Z03-91-01231'),
  { from: '020 ##', to: '015 ##', layout: recoded('ba'), example: ['$b 0012345', '$a 0012345'] },
  { from: '022 ##', to: '086 ##', layout: recoded('ba'), example: ['$b A 1.1', '$a A 1.1'] },
  SYSTEM_NUMBER_RULE,
  { from: '040 ##', to: '030 ##', layout: recoded('aa'), example: ['$a LACSA7', '$a LACSA7'] },
  ...[...'012345'].map(publisherNumber),
  number('072 #0', '024 1#', '036000291452'),
  number('073 #0', '024 3#', '9782070368228'),
  ...languages('0'),
  ...languages('1'),
  { from: '127 ##', to: '306 ##', layout: recoded('aa'), example: ['$a 003100', '$a 003100'] },
  rdaTerm('181', '336', 'c', 'txt'),
  rdaTerm('182', '337', 'c', 'n'),
  rdaTerm('183', '338', 'a', 'nc'),
  {
    from: '200 1#',
    to: '245 0#',
    layout: TITLE,
    nonfiling: 1,
    example: [
      '$a Lacs $h 2 $i Nord $d Lakes $e guide $f Eve Roy $g trad. par Jo Ames',
      '$a Lacs. $n 2, $p Nord = $b Lakes : guide / $c Eve Roy ; trad. par Jo Ames',
    ],
  },
  {
    from: '205 ##',
    to: '250 ##',
    layout: punctuated(
      { a: ['a'], b: ['a', ','], f: ['b', ' /'], d: ['b', ' ='], g: ['b', ' ;'] },
      'ab',
    ),
    example: ['$a 2e éd. $f revue par Jo Ames', '$a 2e éd. / $b revue par Jo Ames'],
  },
  {
    from: '206 ##',
    to: '255 ##',
    layout: punctuated({ a: ['a'], b: ['a'], c: ['b', ' ;'], d: ['c'], e: ['d'], f: ['e', ' ;'] }),
    example: ['$a Échelle 1:50 000 $c proj. Lambert', '$a Échelle 1:50 000 ; $b proj. Lambert'],
  },
  {
    from: '207 #0',
    to: '362 0#',
    layout: punctuated({ a: ['a', ' ;'] }, 'a'),
    example: [
      '$a N° 1 (1990)-n° 8 (1992) $a N.s., n° 1 (1993)-',
      '$a N° 1 (1990)-n° 8 (1992) ; N.s., n° 1 (1993)-',
    ],
  },
  {
    from: '208 ##',
    to: '254 ##',
    layout: punctuated({ a: ['a'], d: ['a', ' ='] }, 'a'),
    example: ['$a Partition $d Score', '$a Partition = Score'],
  },
  {
    from: '210 ##',
    to: '260 ##',
    layout: IMPRINT,
    when: (field, record) => !isOutdated(field, record),
    example: ['$a Lyon $a Paris $c Ames $d 1990', '$a Lyon ; $a Paris : $b Ames, $c 1990'],
  },
  ...['01', '10', '22', '33', '44'].map(([from, to]) => statement(from!, to!)),
  {
    from: '215 ##',
    to: '300 ##',
    layout: punctuated({ a: ['a', ','], c: ['b', ' :'], d: ['c', ' ;'], e: ['e', ' +'] }),
    example: ['$a 78 p. $c ill. $d 22 cm $e 1 carte', '$a 78 p. : $b ill. ; $c 22 cm + $e 1 carte'],
  },
  {
    from: '225 1#',
    to: '490 0#',
    layout: punctuated(
      {
        a: ['a', '.'],
        d: ['a', ' ='],
        e: ['a', ' :'],
        f: ['a', ' /'],
        h: ['a', '.'],
        i: ['a', '.'],
        v: ['v', ' ;'],
        x: ['x', ','],
      },
      'a',
    ),
    example: ['$a Eaux $e guides $x 1234-5679 $v 4', '$a Eaux : guides, $x 1234-5679 ; $v 4'],
  },
  { from: '230 ##', to: '256 ##', layout: recoded('aa'), example: ['$a Données', '$a Données'] },
];
