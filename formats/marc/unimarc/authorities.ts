// The authorities format, whose heading is in block 2 where MARC 21 has it in block 1.
import { BODIES, FAMILY, headings, NAMES_AND_TITLES, PERSONS, readOnly } from './access-points.ts';
import { term, TITLE, type HeadingKind } from './access-points.ts';
import { SYSTEM_NUMBER_RULE } from './description.ts';
import { recoded, supplied, translated } from './layout.ts';
import { note } from './notes.ts';
import type { Layout, Rule } from './rule.ts';

/** What the first letter of a $5 says of a related heading, as a MARC 21 $w or $i. */
const RELATIONSHIPS: Record<string, [code: string, text: string]> = {
  a: ['w', 'a'],
  b: ['w', 'b'],
  d: ['w', 'd'],
  e: ['i', 'Alternate identity:'],
  f: ['i', 'Real identity:'],
  g: ['w', 'g'],
  h: ['w', 'h'],
};

/** Here $5 and $0 say how a heading is related, and a $3 is the number of its own record. */
const traced = (layout: Layout): Layout => ({
  read(subfields, record) {
    const heading = layout.read(subfields, record).filter(({ code }) => !/[25]/.test(code));
    const [coded, worded] = ['5', '0'].map((code) => subfields.find((one) => one.code === code));
    const [code, text] = RELATIONSHIPS[coded?.text.charAt(0) ?? ''] ?? [];
    const relation =
      coded && code ? translated(code, coded, () => text!) : worded && translated('i', worded);
    return relation && heading.length > 0 ? [relation, ...heading] : heading;
  },
  write(subfield, written, replaced) {
    const { code, text } = subfield;
    if (code !== 'w' && code !== 'i') return layout.write(subfield, written, replaced);
    const said = code === 'w' ? text.charAt(0) : `${text}:`;
    const letter = Object.keys(RELATIONSHIPS).find((one) => RELATIONSHIPS[one]![1] === said);
    return letter ? [['5', letter]] : code === 'i' ? [['0', text]] : [];
  },
});

/** By the last two digits of the tag. Those that only vary another kind are never written. */
const KINDS: [ending: string, kinds: HeadingKind[], written?: false][] = [
  ['00', PERSONS],
  ['10', BODIES],
  ['15', [term('51')]],
  ['16', BODIES.slice(-1), false],
  ['20', [FAMILY]],
  ['30', [TITLE]],
  ['31', [TITLE], false],
  ['35', [TITLE], false],
  ['40', NAMES_AND_TITLES],
  ['41', NAMES_AND_TITLES, false],
  ['45', NAMES_AND_TITLES, false],
  ['50', [term('50')]],
  ['80', [term('55')]],
];

function block(from: string, to: string): Rule[] {
  return KINDS.flatMap(([ending, kinds, written]) => {
    const rules = headings(from + ending, kinds, to).map((rule): Rule => ({
      ...rule,
      layout: traced(rule.layout),
      ...(rule.to.slice(1, 3) === '30' && { nonfiling: 1 }),
    }));
    return written === false ? readOnly(rules) : rules;
  });
}

const ISNI: Layout = {
  read: (subfields) =>
    subfields.flatMap((one) =>
      one.code === 'a' ? [translated('a', one), supplied('2', 'isni')] : [],
    ),
  write: ({ code, text }) => (code === 'a' ? [['a', text]] : []),
};

const reference = (from: string, to: string): Rule => ({
  from: `${from} 0#`,
  to: `${to} ##`,
  layout: recoded('ai ba'),
  example: ['$a Voir $b Lacs', '$i Voir $a Lacs'],
});

export const AUTHORITY_RULES: Rule[] = [
  {
    from: '010 ##',
    to: '024 7#',
    layout: ISNI,
    writes: ({ subfields }) => subfields.some(([, text]) => text === 'isni'),
    example: ['$a 0000000000000028', '$a 0000000000000028 $2 isni'],
  },
  {
    from: '017 7#',
    to: '024 7#',
    layout: recoded('aa 22'),
    example: ['$a 123 $2 viaf', '$a 123 $2 viaf'],
  },
  SYSTEM_NUMBER_RULE,
  { from: '152 ##', to: '040 ##', layout: recoded('bf'), example: ['$b rameau', '$f rameau'] },
  ...block('2', '1'),
  note('300 0#', '680', 'i'),
  reference('305', '360'),
  reference('310', '260'),
  note('320', '666'),
  note('330 1#', '680', 'i', { writes: false }),
  note('340', '678'),
  ...block('4', '4'),
  ...block('5', '5'),
  // The heading in another language or script is a variant here.
  ...readOnly(block('7', '4')),
  {
    from: '810 ##',
    to: '670 ##',
    layout: recoded('aa bb uu'),
    example: ['$a Lacs, 1990 $b p. 4', '$a Lacs, 1990 $b p. 4'],
  },
  note('825', '681', 'i'),
  note('830', '667'),
  {
    from: '835 ##',
    to: '682 ##',
    layout: recoded('ai ba'),
    example: ['$a Remplacé par $b Lacs', '$i Remplacé par $a Lacs'],
  },
];
