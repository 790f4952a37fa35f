// Copies and addresses. The format has one field for a copy, and most libraries use a local one.
import { isOnline } from './coded.ts';
import { recoded, translated } from './layout.ts';
import { fieldsTagged, textIn, type Layout, type Rule, type SourceField } from './rule.ts';

/** The standard field, which holdings records have under another tag. */
const location = (from: string): Rule => ({
  from: `${from} ##`,
  to: '852 ##',
  layout: recoded('bb aa gk jh kh li mp tt xx yz'),
  example: ['$b Réserve $j 8° 12 $m 0042 $y Relié', '$b Réserve $h 8° 12 $p 0042 $z Relié'],
});

/** A library's name or code is given only where nothing says more about the place. */
function withFallback(layout: Layout, usual: string, fallback: string): Layout {
  return {
    ...layout,
    read(subfields, record) {
      const placed = subfields.some(({ code }) => usual.includes(code));
      const [other] = placed ? [] : subfields.filter(({ code }) => fallback.includes(code));
      const kept = subfields.filter((one) => !fallback.includes(one.code) || one === other);
      return layout.read(kept, record);
    },
  };
}

/** The French format for exchanging copies has several fields for each, tied by their $5. */
function exchanged(layout: Layout, parts: [tag: RegExp, from: string, to: string][]): Layout {
  return {
    ...layout,
    read(subfields, record) {
      const copy = textIn({ subfields }, '5');
      const more = parts.flatMap(([tag, from, to]) => {
        const field = fieldsTagged(record, tag).find((one) => copy && textIn(one, '5') === copy);
        const given = field?.subfields.find(({ code }) => code === from);
        return given ? { ...translated(to, given, (text) => text), field: field!.index } : [];
      });
      return [...layout.read(subfields, record), ...more];
    },
  };
}

const ADDRESS_PARTS = recoded('uu 2y qq zz');

/** A $2 is the text of the link, but some libraries give there the protocol, as in MARC 21. */
const ADDRESS: Layout = {
  ...ADDRESS_PARTS,
  read: (subfields, record) =>
    ADDRESS_PARTS.read(
      subfields.filter(({ text }) => !/^(?:https?|ftp)$/i.test(text)),
      record,
    ),
};

const has = (field: SourceField, codes: string): boolean => textIn(field, codes) !== '';

export const HOLDINGS_RULES: Rule[] = [location('252')];

export const COPY_RULES: Rule[] = [
  location('852'),
  {
    from: '856 40',
    to: '856 40',
    layout: ADDRESS,
    // The address of an online resource is a copy of it.
    when: ({ indicators }, record) => indicators[1] === '0' || isOnline(record),
    indicators: /.[^12]/,
    example: ['$u https://example.org/ $2 Lacs\n135 ## $a dr', '$u https://example.org/ $y Lacs'],
  },
  {
    from: '856 4#',
    to: '856 4#',
    layout: ADDRESS,
    example: ['$u https://example.org/ $z Sommaires', '$u https://example.org/ $z Sommaires'],
  },
  {
    from: '899 ##',
    to: '852 ##',
    layout: recoded('aa bb cc hh ii jj kk ll mm pp tt zz'),
    writes: false,
    example: ['$b Réserve $j 8° 12', '$b Réserve $j 8° 12'],
  },
  {
    from: '930 ##',
    // Koha's field, since it has a place for the volumes that are held.
    to: '952 ##',
    layout: exchanged(withFallback(recoded('cb bb ao'), 'c', 'b'), [
      [/^915$/, 'b', 'p'],
      [/^955$/, 'r', 'h'],
    ]),
    when: (field) => has(field, '5b') && has(field, 'a'),
    writes: false,
    example: ['$a 8° 12 $c Réserve $5 1:2\n955 ## $r 1990- $5 1:2', '$o 8° 12 $b Réserve $h 1990-'],
  },
  {
    from: '955 1#',
    to: '952 ##',
    layout: recoded('bh cb dc eo'),
    when: (field) => !has(field, '5') && has(field, 'b') && has(field, 'e'),
    writes: false,
    example: [
      '$b vol. 1 (1990)- $c Lyon $d Magasin $e P 12',
      '$h vol. 1 (1990)- $b Lyon $c Magasin $o P 12',
    ],
  },
  {
    from: '995 ##',
    to: '852 ##',
    layout: withFallback(recoded('eb cb db ab bb kh lm fp uz'), 'cde', 'ab'),
    writes: false,
    example: ['$e Réserve $f 0042 $k 8° 12 $u Relié', '$b Réserve $p 0042 $h 8° 12 $z Relié'],
  },
];
