import type { ReactElement } from 'react';
import { LIMITS, type Limit } from '../../rules/lineage.ts';
import { carrierTypeOf } from '../../rules/vocabularies/carriers.ts';
import type { LimitCounts } from '../../projections/answers/lists.ts';
import { useSettings } from '../address.ts';
import { Picker, type Choice } from './Picker.tsx';

const LABELS: Record<Limit, string> = {
  language: 'Language',
  content: 'Content',
  carrier: 'Carrier',
  genre: 'Genre',
  date: 'Date',
};

/** Each carrier type is followed by its kinds. */
function nested(terms: LimitCounts[Limit]): LimitCounts[Limit] {
  const under = (type: string) =>
    terms.filter(({ term }) => term !== type && carrierTypeOf(term) === type);
  const isListed = (type: string): boolean => terms.some(({ term }) => term === type);
  return terms
    .filter(({ term }) => carrierTypeOf(term) === term || !isListed(carrierTypeOf(term)))
    .flatMap((type) => [
      type,
      ...under(type.term).map((one) => ({ ...one, label: `– ${one.label}` })),
    ]);
}

/** A picker for each controlled term that would narrow the list, or already does. */
export function Limits({ counts }: { counts: LimitCounts | undefined }): ReactElement[] {
  const [settings, change] = useSettings();
  return LIMITS.flatMap((limit) => {
    const chosen = settings[limit];
    const terms = counts?.[limit] ?? [];
    if (terms.length < 2 && !chosen) return [];
    const choices = (limit === 'carrier' ? nested(terms) : terms).map(
      ({ term, label, count }): Choice => [term, `${label} (${count})`],
    );
    if (chosen && !terms.some(({ term }) => term === chosen)) choices.push([chosen, 'None left']);
    return (
      <Picker
        key={limit}
        label={LABELS[limit]}
        value={chosen}
        choices={[['', 'Any'], ...choices]}
        onChange={(term) => change({ [limit]: term })}
      />
    );
  });
}
