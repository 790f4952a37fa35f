import { useState, type ReactElement, type ReactNode } from 'react';
import { LIMITS, type Limit } from '../../rules/lineage.ts';
import { carrierTypeOf } from '../../rules/vocabularies/carriers.ts';
import type { LimitCounts } from '../../projections/answers/lists.ts';
import { termLabel } from '../../rules/displays/formats.ts';
import { limitsIn, useSettings } from '../address.ts';
import { Disclosure } from './Disclosure.tsx';
import { Picker, type Choice } from './Picker.tsx';

const LABELS: Record<Limit, string> = {
  language: 'Language',
  content: 'Content',
  carrier: 'Format',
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
function Pickers({ counts }: { counts: LimitCounts | undefined }): ReactElement[] {
  const [settings, change] = useSettings();
  return LIMITS.flatMap((limit) => {
    const chosen = settings[limit];
    const terms = (counts?.[limit] ?? []).map((one) => ({
      ...one,
      label: labelOf(limit, one.term, counts),
    }));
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

/** A limit that is in force, which one click takes away. */
export function Chip({ label, onRemove }: { label: string; onRemove: () => void }): ReactElement {
  return (
    <button
      type="button"
      className="chip"
      aria-label={`Remove the limit ${label}`}
      onClick={onRemove}
    >
      <bdi>{label}</bdi> <span aria-hidden>×</span>
    </button>
  );
}

function labelOf(limit: string, term: string, counts: LimitCounts | undefined): string {
  if (limit === 'content' || limit === 'carrier') return termLabel(limit, term);
  const listed = counts?.[limit as Limit]?.find((one) => one.term === term)?.label;
  return listed ?? (limit === 'genre' ? LABELS.genre : term);
}

interface Props {
  counts: LimitCounts | undefined;
  /** Other controls that fold away with the pickers. */
  children?: ReactNode;
}

/** On a narrow screen the pickers are folded, so that the list stays in view. */
export function Limits({ counts, children }: Props): ReactElement {
  const [settings, change] = useSettings();
  const [open, setOpen] = useState(false);
  const chosen = Object.entries(limitsIn(settings)).flatMap(([limit, term]) =>
    term ? [{ limit, term }] : [],
  );
  return (
    <>
      <span className="limits-toggle">
        <Disclosure open={open} onToggle={() => setOpen(!open)}>
          Limits
        </Disclosure>
      </span>
      <div className={open ? 'limits open' : 'limits'}>
        {children}
        <Pickers counts={counts} />
      </div>
      {chosen.map(({ limit, term }) => (
        <Chip
          key={limit}
          label={labelOf(limit, term, counts)}
          onRemove={() => change({ [limit]: undefined })}
        />
      ))}
    </>
  );
}
