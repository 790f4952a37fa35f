import { useState, type ReactElement } from 'react';
import { extraEntitiesIn } from '../../events/draft.ts';
import { isOneOf, LEVEL_TYPES, typeLabel, type EntityType } from '../../rules/entity.ts';
import { normalize } from '../../rules/text/normalize.ts';
import type { BrowsePage, Results } from '../../projections/answers/lists.ts';
import { useCatalog } from '../api.ts';
import { Gloss } from '../parts/ResultList.tsx';
import { Chooser, type Option } from './Chooser.tsx';
import { focusNextField, useDraft } from './draft-context.ts';
import { addEntity } from './statements.ts';

interface Props {
  label: string;
  types: readonly EntityType[];
  autoFocus?: boolean;
  onChoose: (id: string) => void;
}

/** A link is chosen from the headings that match what is typed, or made on the spot. */
export function LinkChooser({ label, types, autoFocus, onChoose }: Props): ReactElement {
  const { connection, headingOf, learn } = useDraft();
  const [typed, setTyped] = useState('');
  const q = typed.trim();
  const found = useCatalog<Results>(q ? '/search' : undefined, {
    q: `${q}*`,
    type: types.join(),
    limit: 12,
  });
  // Headings and variants that begin with the words go first, as they do in the index.
  const nearby = useCatalog<BrowsePage>(q ? '/browse' : undefined, {
    from: q,
    type: types.join(),
    limit: 4,
  });
  const begun = (nearby.data?.entries ?? [])
    .filter(({ heading }) => normalize(heading).startsWith(normalize(q)))
    .map((entry) => ({ ...entry, heading: entry.see ?? entry.heading }));
  const results = new Map([...begun, ...(found.data?.results ?? [])].map((one) => [one.id, one]));
  const choose = (id: string, heading: string): void => {
    learn(id, heading);
    onChoose(id);
  };

  const drafted = extraEntitiesIn(connection.doc).flatMap(
    ({ id, type, published, dropped }): Option[] => {
      const text = headingOf(id) ?? '';
      if (published || dropped || !types.includes(type) || !normalize(text).includes(normalize(q)))
        return [];
      return [
        {
          id,
          text,
          gloss: <span className="gloss">new in this draft</span>,
          choose: () => choose(id, text),
        },
      ];
    },
  );
  const existing = [...results.values()].map((result) => ({
    id: result.id,
    text: result.heading,
    gloss: (
      <>
        <Gloss result={result} typed /> <span className="gloss">{result.detail}</span>
      </>
    ),
    choose: () => choose(result.id, result.heading),
  }));
  // The levels below a work are made under their parent, not from a name.
  const creatable = types.filter((type) => type === 'work' || !isOneOf(LEVEL_TYPES, type));
  const fresh = creatable.map((type) => ({
    id: type,
    text: `New ${typeLabel(type)} “${q}”`,
    choose: () => choose(addEntity(connection, type, q), q),
  }));

  return (
    <Chooser
      label={label}
      placeholder="Type part of a heading"
      typed={typed}
      onType={setTyped}
      options={q ? [...drafted, ...existing, ...fresh] : []}
      nothing={found.isFetching ? 'Searching…' : 'No heading matches.'}
      autoFocus={autoFocus}
      onSkip={focusNextField}
    />
  );
}
