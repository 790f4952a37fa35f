import type { ReactElement } from 'react';
import type { Element } from '../../rules/elements/index.ts';
import { normalize } from '../../rules/text/normalize.ts';
import { Options } from '../parts/Picker.tsx';

const MOST_SUGGESTED = 4;

interface Props {
  row: Element;
  typed: string;
  onChoose: (term: string) => void;
}

/** A term list is open, so its terms are offered beside the field and never forced on it. */
export function TermChooser({ row: { label, terms = [] }, typed, onChoose }: Props): ReactElement {
  const begun = normalize(typed);
  const fitting =
    begun && !terms.includes(typed.trim())
      ? terms.filter((term) => normalize(term).includes(begun))
      : [];
  return (
    <div className="row small terms">
      {fitting.slice(0, MOST_SUGGESTED).map((term) => (
        <button key={term} className="plain" onClick={() => onChoose(term)}>
          {term}
        </button>
      ))}
      <select
        aria-label={`Terms for ${label}`}
        value=""
        onChange={(event) => onChoose(event.target.value)}
      >
        <Options choices={[['', 'All terms'], ...terms.map((term) => [term, term] as const)]} />
      </select>
    </div>
  );
}
