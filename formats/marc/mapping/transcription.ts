// The fields whose text carries straight over to an element, as a table.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { from, LETTERS, piecesOf, type Field, type Piece } from './field.ts';
import { balanced, plain, unpunctuated, withoutParentheses } from './punctuation.ts';
import { titleValue } from './work-names.ts';

type Level = 'work' | 'expression' | 'manifestation';

interface Rule {
  level: Level;
  element: string;
  /** The subfields that make up the value. */
  codes: string;
  /** Stands between subfields. Without it they keep their own punctuation. */
  between?: string;
  /** Each subfield is a value of its own. */
  each?: boolean;
  /** The subfields that give the value's designation. */
  designation?: string;
  when?: (field: Field) => boolean;
  tidy?: (text: string) => string;
}

const at =
  (level: Level) =>
  (element: string, codes: string, more: Partial<Rule> = {}): Rule => ({
    level,
    element,
    codes,
    ...more,
  });
const [work, expression, manifestation] = [at('work'), at('expression'), at('manifestation')];

const asWritten = { tidy: (text: string) => text };
const each = { each: true };
const ind1 = (values: string) => ({ when: (field: Field) => values.includes(field.ind1) });
const ind2 = (values: string) => ({ when: (field: Field) => values.includes(field.ind2) });
const oneToALine = (text: string): string =>
  text
    .split(/ ?-- ?/)
    .map(unpunctuated)
    .filter(Boolean)
    .join('\n');

const imprint = (when: Partial<Rule>): Rule[] => [
  manifestation('place', 'a', { between: ' ; ', ...when }),
  manifestation('publisher', 'b', { between: ' : ', ...when }),
  manifestation('date', 'c', { between: ', ', ...when }),
];

const RULES: Record<string, Rule[]> = {
  '020': [manifestation('isbn', 'a', { designation: 'q' })],
  '022': [manifestation('issn', 'a')],
  '024': [manifestation('upc', 'a', ind1('13'))],
  '028': [
    manifestation('issue-number', 'a', ind1('0')),
    manifestation('matrix-number', 'a', ind1('1')),
    manifestation('plate-number', 'a', ind1('2')),
    manifestation('publisher-number', 'a', ind1('3456 ')),
  ],
  '046': [work('creation-date', 'k')],
  245: [
    manifestation('title', 'afgknps'),
    manifestation('subtitle', 'b'),
    manifestation('responsibility', 'c'),
  ],
  250: [manifestation('edition', 'ab')],
  255: [expression('scale', 'a'), expression('projection', 'b')],
  260: imprint({}),
  264: [...imprint(ind2('012 ')), manifestation('copyright-date', 'c', ind2('4'))],
  300: [
    manifestation('extent', 'af'),
    manifestation('physical-details', 'b'),
    manifestation('dimensions', 'c', { between: ', ' }),
  ],
  310: [manifestation('frequency', 'ab')],
  362: [manifestation('numbering', 'a')],
  440: [manifestation('series-statement', 'anp', { designation: 'v' })],
  490: [manifestation('series-statement', 'a', { designation: 'v' })],
  505: [work('contents', 'agrt', { tidy: oneToALine })],
  508: [expression('credits', 'a', asWritten)],
  511: [expression('credits', 'a', asWritten)],
  518: [expression('note', 'adop', asWritten)],
  520: [work('summary', 'abc', asWritten)],
  533: [manifestation('reproduces', 'abcdefmn', asWritten)],
  538: [manifestation('system-requirements', 'a', asWritten)],
  653: [manifestation('note', 'a', { between: '; ', tidy: (text) => `Index terms: ${text}` })],
  740: [manifestation('variant-title', 'anp')],
  856: [manifestation('url', 'u', { ...each, ...asWritten, designation: '3y' })],
};

/** Any other note is kept as a note, but for those that a library marks as private or local. */
const OTHER_NOTE = manifestation('note', LETTERS.replace(/[wx]/g, ''), {
  ...asWritten,
  when: ({ tag, ind1 }) => !(['541', '542', '561', '583'].includes(tag) && ind1 === '0'),
});

function textOf(pieces: Piece[], { between, tidy = plain }: Rule): string {
  // The mark that opens an area belongs at the end of the subfield before.
  const texts = pieces.map(({ text }, i) => (i === 0 ? text.replace(/^[:;/] +/, '') : text));
  if (between) return tidy(balanced(texts.map(unpunctuated).filter(Boolean).join(between)));
  // Where a library leaves out the punctuation, a part still needs a stop before it.
  const stopped = (text: string, i: number): string =>
    /[np]/.test(pieces[i + 1]?.code ?? '') && /[\p{L}\p{N}]$/u.test(text) ? `${text}.` : text;
  return tidy(texts.map(stopped).join(' '));
}

function valuesOf(field: Field, rule: Rule, language: string | undefined): IncomingValue[] {
  const pieces = rule.when?.(field) === false ? [] : piecesOf(field, rule.codes);
  return (rule.each ? pieces.map((piece) => [piece]) : [pieces]).flatMap((group) => {
    const text = group.length > 0 && textOf(group, rule);
    if (!text) return [];
    const value: IncomingValue =
      rule.element === 'title'
        ? titleValue('title', text, { skip: field.ind2, language })
        : rule.element === 'variant-title'
          ? titleValue(rule.element, text, { skip: field.ind1, language })
          : { element: rule.element, text };
    const labels = piecesOf(field, rule.designation ?? '').map((one) =>
      withoutParentheses(one.text),
    );
    const designation = labels.filter(Boolean).join(', ').slice(0, 200);
    if (designation) value.designation = designation;
    if (field.script) value.script = field.script;
    return from(field, group, value);
  });
}

export function transcriptionIn(
  fields: Field[],
  language: string | undefined,
): Record<Level, IncomingValue[]> {
  const levels: Record<Level, IncomingValue[]> = { work: [], expression: [], manifestation: [] };
  for (const field of fields) {
    const other = /^5[0-8]\d$/.test(field.tag) ? [OTHER_NOTE] : [];
    for (const rule of (/^\d{3}$/.test(field.tag) && RULES[field.tag]) || other) {
      levels[rule.level].push(...valuesOf(field, rule, language));
    }
  }
  return levels;
}
