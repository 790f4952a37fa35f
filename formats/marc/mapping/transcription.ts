// Applies the table of text rules to a record.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { groupBy } from '../../../rules/matching/clusters.ts';
import type { Coded } from './codes.ts';
import { from, inferredFrom, piecesOf, type Field, type Piece } from './field.ts';
import { labelledIn } from './labelled-notes.ts';
import { balanced, plain, unpunctuated, withoutParentheses } from './punctuation.ts';
import { noValues, type Values } from './tables/rule.ts';
import { OTHER_NOTE, TEXT_RULES, type TextRule } from './tables/text-rules.ts';
import { titleValue } from './work-names.ts';

const BY_TAG = groupBy(TEXT_RULES, ({ tag }) => tag);

function textOf(pieces: Piece[], { between, tidy = plain }: TextRule): string {
  // The mark that opens an area belongs at the end of the subfield before.
  const texts = pieces.map(({ text }, i) => (i === 0 ? text.replace(/^[:;/=] +/, '') : text));
  if (between) return tidy(balanced(texts.map(unpunctuated).filter(Boolean).join(between)));
  // Where a library leaves out the punctuation, a part still needs a stop before it.
  const stopped = (text: string, i: number): string =>
    /[np]/.test(pieces[i + 1]?.code ?? '') && /[\p{L}\p{N}]$/u.test(text) ? `${text}.` : text;
  return tidy(texts.map(stopped).join(' '));
}

/** What follows a title after an equals sign is that title in another language. */
function withParallelTitles(field: Field, [piece]: Piece[], value: IncomingValue): IncomingValue[] {
  const before = field.pieces[field.pieces.indexOf(piece!) - 1];
  if (!before?.text.endsWith('=') && !piece!.text.startsWith('= ')) return [value];
  const [titles = '', ...rest] = value.text!.split(' : ');
  const parallel = titles
    .split(' = ')
    .map((text) => ({ ...value, element: 'parallel-title', text }));
  return rest.length > 0 ? [...parallel, { ...value, text: rest.join(' : ') }] : parallel;
}

function valuesOf(field: Field, rule: TextRule, coded: Coded): IncomingValue[] {
  const { element, only, roles } = rule;
  const all = piecesOf(field, rule.codes);
  if (all.length === 0 || rule.when?.(field, coded) === false) return [];
  const pieces = only ? all.filter(({ text }) => only(text)) : all;
  return (rule.each ? pieces.map((piece) => [piece]) : [pieces]).flatMap((group) => {
    const text = group.length > 0 && textOf(group, rule);
    if (!text) return [];
    const skip = { title: field.ind2, 'variant-title': field.ind1 }[element];
    const language = coded.languages[0]?.tag;
    const value =
      skip === undefined ? { element, text } : titleValue(element, text, { skip, language });
    const labels = piecesOf(field, rule.designation ?? '').map((one) =>
      withoutParentheses(one.text),
    );
    const designation = labels.filter(Boolean).join(', ').slice(0, 200);
    const more = {
      ...(designation && { designation }),
      ...(field.script && { script: field.script }),
      ...(roles && { roles }),
    };
    const placed = rule.echo ? inferredFrom(field, value) : from(field, group, value);
    Object.assign(placed, more);
    return element === 'subtitle' ? withParallelTitles(field, group, placed) : placed;
  });
}

export function transcriptionIn(fields: Field[], coded: Coded): Values {
  const levels = noValues();
  for (const field of fields) {
    const labelled = coded.own && labelledIn(field);
    if (labelled) {
      levels[labelled.level].push(labelled.value);
      continue;
    }
    let taken = 0;
    for (const rule of BY_TAG.get(field.tag) ?? []) {
      const values = valuesOf(field, rule, coded);
      levels[rule.level].push(...values);
      taken += values.length;
    }
    if (taken === 0 && /^5[0-8]\d$/.test(field.tag))
      levels.manifestation.push(...valuesOf(field, OTHER_NOTE, coded));
  }
  return levels;
}
