// Block 3, the notes, and the other fields that MARC 21 gives as notes.
import { introduced, punctuated, recoded, translated } from './layout.ts';
import { fieldsTagged, textIn } from './rule.ts';
import type { Layout, Rule, SourceField, SourceRecord } from './rule.ts';

/** A note that is one text in both formats. */
export const note = (from: string, to: string, code = 'a', more: Partial<Rule> = {}): Rule => ({
  from: from.padEnd(4).padEnd(6, '#'),
  to: to.padEnd(4).padEnd(6, '#'),
  layout: recoded(`a${code}`),
  example: ['$a Une note.', `$${code} Une note.`],
  ...more,
});

/** Notes on one area of the description, which MARC 21 does not tell from general notes. */
const GENERAL = '301 302 303 304 305 306 307 308 310 311 312 313 314 315 321'.split(' ');

/** The frequency that has not ended, or else the first. */
function isCurrent(field: SourceField, record: SourceRecord): boolean {
  const all = fieldsTagged(record, /^326$/);
  return field === (all.find((one) => /^$|-[. ]*$/.test(textIn(one, 'b'))) ?? all[0]);
}

const FREQUENCY = punctuated({ a: ['a'], b: ['b', ','] });
const CONTENTS = punctuated(
  Object.fromEntries([...'abcdefghi'].map((code) => [code, ['a', ' --']])),
  'a',
);

/** A date such as 20071002 or 20120000 is written 2007-10-02 or 2012. */
const isoDate = (text: string): string =>
  text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3').replace(/(?:-00)+$/, '');

const PLACE_AND_DATE: Layout = {
  read(subfields) {
    const joined = (code: string, codes: string, between: string) => {
      const parts = [...codes].flatMap((one) => subfields.filter((held) => held.code === one));
      const text = parts.map((part) => translated(code, part, isoDate).text).join(between);
      return text ? [{ code, text, sources: parts.map(({ index }) => index) }] : [];
    };
    return [...joined('d', 'fi', ' to '), ...joined('p', 'ed', ', ')];
  },
  write({ code, text }) {
    return code === 'd' || code === 'p' ? [[code === 'd' ? 'f' : 'd', text]] : undefined;
  },
};

const event = (kind: string, indicators: RegExp, words: string): Rule => ({
  from: `620 ${kind}1`,
  to: '518 ##',
  layout: introduced('o', words, PLACE_AND_DATE),
  indicators,
  writes: ({ subfields }) => subfields[0]?.[1] === words,
  example: ['$f 2007 $d Lyon', `$o ${words} $d 2007 $p Lyon`],
});

/** The cataloger's own note, which stays private. */
export const PRIVATE_NOTE = note('830', '583 0#', 'x', {
  writes: ({ indicators }) => indicators[0] === '0',
});

export const NOTE_RULES: Rule[] = [
  note('300', '500'),
  ...GENERAL.map((tag) => note(tag, '500', 'a', { writes: false })),
  {
    from: '316 ##',
    to: '500 ##',
    layout: recoded('aa 55'),
    when: (field) => textIn(field, 'a') !== '',
    writes: false,
    example: ['$a Envoi de l’auteur $5 FR-1:2', '$a Envoi de l’auteur $5 FR-1:2'],
  },
  note('317', '561 1#', 'a', { writes: ({ indicators }) => indicators[0] !== '0' }),
  note('320', '504'),
  note('322', '508'),
  note('323', '511 0#'),
  note('324', '534', 'n'),
  note('325', '533', 'n'),
  {
    from: '326 ##',
    to: '310 ##',
    layout: FREQUENCY,
    when: isCurrent,
    example: ['$a Mensuel $b 1999-', '$a Mensuel, $b 1999-'],
  },
  {
    from: '326 ##',
    to: '321 ##',
    layout: FREQUENCY,
    example: ['$a Annuel $b 1990-1998\n326 ## $a Mensuel', '$a Annuel, $b 1990-1998'],
  },
  {
    from: '327 1#',
    to: '505 0#',
    layout: CONTENTS,
    example: ['$a Lacs $a Rivières', '$a Lacs -- Rivières'],
  },
  {
    from: '328 #1',
    to: '502 ##',
    layout: punctuated(
      { a: ['a'], z: ['a'], b: ['a', ','], c: ['a', ' :'], e: ['a', ' :'], d: ['a', ' :'] },
      'a',
    ),
    example: ['$a Thèse de doctorat, Lyon, 1990', '$a Thèse de doctorat, Lyon, 1990'],
  },
  note('330', '520'),
  note('332', '524'),
  note('333', '521'),
  note('334', '586'),
  note('336', '516'),
  note('337', '538'),
  note('338', '536'),
  // Sudoc's table of contents.
  {
    ...note('359 2#', '505 0#'),
    layout: CONTENTS,
    writes: false,
    example: ['$a Lacs $a Mers', '$a Lacs -- Mers'],
  },
  note('371 1#', '540', 'a', { indicators: /^1/ }),
  note('371 0#', '506'),
  event('1', /^[12]/, 'Performed'),
  event('3', /^[34]/, 'Recorded'),
  PRIVATE_NOTE,
];
