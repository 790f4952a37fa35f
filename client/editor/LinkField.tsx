import { useState, type ReactElement } from 'react';
import { ComboBox, Input, ListBox, ListBoxItem, Popover } from 'react-aria-components';
import type { Element } from '../../rules/elements/index.ts';
import type { EntityAnswer, Result, Results } from '../../server/api-types.ts';
import { useCatalog } from '../api.ts';
import { Gloss } from '../parts/ResultList.tsx';

interface Props {
  row: Element;
  target: string | undefined;
  /** The target's heading, if the page knows it already. */
  heading: string | undefined;
  autoFocus: boolean;
  onChoose: (id: string) => void;
}

function Chosen({ target, heading }: Pick<Props, 'target' | 'heading'>): ReactElement {
  const found = useCatalog<EntityAnswer>(heading ? undefined : `/entities/${target}`);
  return (
    <a className="heading chosen" href={`/entities/${target}`} target="_blank" dir="auto">
      {heading ?? found.data?.heading ?? (found.error ? 'An entity since deleted' : '…')}
    </a>
  );
}

/** A link is chosen from the headings that match what is typed, never typed out. */
export function LinkField({ row, target, heading, autoFocus, onChoose }: Props): ReactElement {
  const [typed, setTyped] = useState('');
  const q = typed.trim();
  const search = { q: `${q}*`, type: row.targets?.join(), limit: 15 };
  const found = useCatalog<Results>(q && !target ? '/search' : undefined, search);
  if (target !== undefined) return <Chosen target={target} heading={heading} />;

  const nothing = (): string =>
    found.isFetching ? 'Searching…' : 'No heading matches. Create it under Add, then link to it.';
  return (
    <ComboBox<Result>
      aria-label={row.label}
      items={found.data?.results ?? []}
      inputValue={typed}
      onInputChange={setTyped}
      onSelectionChange={(id) => id !== null && onChoose(String(id))}
      allowsEmptyCollection
    >
      <Input placeholder="Type part of a heading" dir="auto" autoFocus={autoFocus} />
      <Popover className="suggestions">
        <ListBox<Result> renderEmptyState={nothing}>
          {(result) => (
            <ListBoxItem id={result.id} textValue={result.heading}>
              <bdi>{result.heading}</bdi> <Gloss result={result} typed />
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
