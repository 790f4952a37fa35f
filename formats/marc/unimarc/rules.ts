// All the rules of each format. The first that fits a field is the one that reads or writes it.
import type { UnimarcFormat } from '../dialect.ts';
import type { DataField } from '../record.ts';
import { ACCESS_POINT_RULES } from './access-points.ts';
import { AUTHORITY_RULES } from './authorities.ts';
import { COPY_RULES, HOLDINGS_RULES } from './copies.ts';
import { DESCRIPTION_RULES } from './description.ts';
import { LINK_RULES } from './links.ts';
import { NOTE_RULES, PRIVATE_NOTE } from './notes.ts';
import { indicatorsIn, tagIn, type Rule, type SourceField, type SourceRecord } from './rule.ts';

export const RULES: Record<UnimarcFormat, Rule[]> = {
  bibliographic: [
    ...DESCRIPTION_RULES,
    ...NOTE_RULES,
    ...LINK_RULES,
    ...ACCESS_POINT_RULES,
    ...COPY_RULES,
  ],
  authority: AUTHORITY_RULES,
  holdings: [...HOLDINGS_RULES, PRIVATE_NOTE],
};

const BY_TAG = new Map<string, Rule[]>();
for (const [format, rules] of Object.entries(RULES)) {
  for (const rule of rules) {
    const key = format + tagIn(rule.from);
    BY_TAG.set(key, [...(BY_TAG.get(key) ?? []), rule]);
  }
}

/** `wanted` is the MARC 21 tag that the field is known to stand for. */
export function ruleToRead(
  field: SourceField,
  record: SourceRecord,
  format: UnimarcFormat,
  wanted?: string,
): Rule | undefined {
  const rules = BY_TAG.get(format + field.tag) ?? [];
  const fits = (rule: Rule): boolean =>
    !rule.writeOnly &&
    (rule.indicators?.test(field.indicators) ?? true) &&
    (rule.when?.(field, record) ?? true);
  const known = rules.filter(({ to }) => tagIn(to) === wanted);
  return known.find(fits) ?? known[0] ?? rules.find(fits);
}

/** Of the rules for a MARC 21 tag, the one whose indicators are most like the field's. */
export function ruleToWrite(field: DataField, format: UnimarcFormat): Rule | undefined {
  const likeness = ({ to }: Rule): number =>
    [...indicatorsIn(to)].filter((one, i) => one === field.indicators[i]).length;
  return RULES[format]
    .filter(
      ({ to, writes }) => tagIn(to) === field.tag && writes !== false && (writes?.(field) ?? true),
    )
    .sort((a, b) => likeness(b) - likeness(a))[0];
}
