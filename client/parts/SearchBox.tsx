import { useDeferredValue, useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type { Result } from '../../projections/answers/lists.ts';
import { everydayLabel } from '../../rules/displays/work-lines.ts';
import { counted } from '../../rules/text/counted.ts';
import { useCatalog, withParameters } from '../api.ts';
import { fieldsOf } from './forms.ts';

const [SHORTEST, LONGEST] = [2, 300];
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };

interface Props {
  value?: string | undefined;
  /** For the head of a page that is about something else. */
  compact?: boolean;
  onSearch?: (q: string) => void;
}

/**
 * The one box that searches the catalog, and suggests as one types. React Aria's combo box would
 * add a third to the script of a reader's first page.
 */
export function SearchBox({ value, compact = false, onSearch }: Props): ReactElement {
  const [navigate, id] = [useNavigate(), useId()];
  const [typed, setTyped] = useState('');
  const [chosen, setChosen] = useState<string>();
  const q = useDeferredValue(typed);
  const open = typed.trim().length >= SHORTEST && q.length <= LONGEST;
  const { data } = useCatalog<{ results: Result[] }>(open ? '/suggestions' : undefined, { q });
  const results = (open && data?.results) || [];
  const active = results.find((one) => one.id === chosen);

  const close = (): void => {
    setTyped('');
    setChosen(undefined);
  };
  const go = (to: string): void => {
    close();
    void navigate(to);
  };
  const search = (text: string): void => {
    close();
    if (onSearch) onSearch(text);
    else go(withParameters('/search', { q: text }));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (results.length === 0 || event.nativeEvent.isComposing) return;
    const step = STEPS[event.key];
    // The box itself comes between the last suggestion and the first.
    const ring = [undefined, ...results];
    if (step) setChosen(ring.at((ring.indexOf(active) + step) % ring.length)?.id);
    else if (event.key === 'Escape') close();
    else if (event.key === 'Enter' && active) go(`/entities/${active.id}`);
    else return;
    event.preventDefault();
  };

  const label = compact ? 'Quick search' : 'Search the catalog';
  return (
    <form
      className={compact ? 'query compact' : 'query'}
      role="search"
      aria-label={label}
      onSubmit={(event) => search(fieldsOf(event).text ?? '')}
    >
      <input
        key={value}
        name="text"
        type="search"
        dir="auto"
        autoComplete="off"
        aria-label={label}
        aria-autocomplete="list"
        aria-controls={results.length > 0 ? id : undefined}
        aria-activedescendant={active && `${id}-${active.id}`}
        placeholder={compact ? 'Search' : 'A title, a name, a subject or a number'}
        defaultValue={value}
        onChange={({ target }) => {
          setTyped(target.value);
          setChosen(undefined);
        }}
        onKeyDown={onKeyDown}
        onBlur={close}
      />
      {!compact && <button className="primary">Search</button>}
      <span className="unseen" aria-live="polite">
        {results.length > 0 && counted(results.length, 'suggestion')}
      </span>
      {results.length > 0 && (
        <ul id={id} className="completions" role="listbox" aria-label="Suggestions">
          {results.map((one) => (
            <li
              key={one.id}
              id={`${id}-${one.id}`}
              role="option"
              aria-selected={one === active}
              // The box keeps the focus, or the list would close before the click.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => go(`/entities/${one.id}`)}
            >
              <bdi>{one.heading}</bdi> {one.title && <cite dir="auto">{one.title} </cite>}
              <span className="gloss">
                {[everydayLabel(one.type), one.scheme].filter(Boolean).join(' · ')}
              </span>
            </li>
          ))}
        </ul>
      )}
    </form>
  );
}
