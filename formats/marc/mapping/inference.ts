// Applies the tables of words and of codes. What a field states outright outranks what words imply,
// and words outrank codes.
import type { IncomingValue } from '../../../rules/incoming/description.ts';
import { groupBy } from '../../../rules/matching/clusters.ts';
import { LANGUAGES } from '../../../rules/vocabularies/languages.ts';
import type { Coded } from './codes.ts';
import { inferredFrom, type Field } from './field.ts';
import { CODE_RULES } from './tables/code-rules.ts';
import type { Rule, Values } from './tables/rule.ts';
import { WORD_RULES } from './tables/word-rules.ts';

const WORDS_BY_TAG = groupBy(
  WORD_RULES.flatMap((rule) => rule.places.map((place) => ({ rule, place }))),
  ({ place }) => place.slice(0, 3),
);
const CODES_BY_FIELD = groupBy(
  CODE_RULES.flatMap((rule) => rule.fields.map((field) => ({ rule, field }))),
  ({ field }) => field,
);

/** These gather terms from everywhere. Any other element has what its best source says. */
const GATHERED = ['form', 'appendage', 'sound'];
/** A longer note is prose, in which set words are not to be trusted. */
const LONGEST_READ = 300;

function add(values: Values, { level, element }: Rule, value: IncomingValue): void {
  const held = values[level].filter((one) => one.element === element);
  if (
    GATHERED.includes(element) ? held.every(({ text }) => text !== value.text) : held.length === 0
  )
    values[level].push(value);
}

function readWords(values: Values, field: Field, coded: Coded): void {
  for (const { rule, place } of WORDS_BY_TAG.get(field.tag) ?? []) {
    if (rule.when?.(coded) === false) continue;
    for (const { code, text: written } of field.pieces) {
      const found =
        place.includes(code, 3) && written.length <= LONGEST_READ && rule.words.exec(written);
      if (!found) continue;
      const text = rule.term ?? found.groups!.value ?? found[0];
      if (rule.element.endsWith('language') && !LANGUAGES.includes(text)) continue;
      add(values, rule, inferredFrom(field, { element: rule.element, text }));
    }
  }
}

export function addInferences(values: Values, fields: Field[], coded: Coded): void {
  for (const field of fields) if (!field.repeats) readWords(values, field, coded);
  for (const [name, codes] of coded.controls) {
    for (const { rule } of CODES_BY_FIELD.get(name) ?? []) {
      if (rule.level === 'serial-title' && !coded.serial) continue;
      for (const at of rule.places) {
        const text = rule.terms.get(codes.slice(at, at + 2)) ?? rule.terms.get(codes.charAt(at));
        if (text) add(values, rule, { element: rule.element, text });
      }
    }
  }
}
