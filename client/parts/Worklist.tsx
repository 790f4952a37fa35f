// A list that is worked down from the keyboard, one entry at a time.
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Pages } from '../api.ts';

export interface EntryState {
  current: boolean;
  /** Whether it should take the focus, which it does not while a filter is being chosen. */
  focused: boolean;
  onPick: () => void;
  onStep: (by: number) => void;
}

interface Props<Item> {
  label: string;
  items: Item[];
  keyOf: (item: Item) => string;
  pages: Pages<unknown>;
  children: (item: Item, entry: EntryState) => ReactNode;
}

export function Worklist<Item>({
  label,
  items,
  keyOf,
  pages,
  children,
}: Props<Item>): ReactElement {
  // The selection is the picked entry and those after it, so that when it is resolved, perhaps
  // along with others, the next one that is left becomes current.
  const [ahead, setAhead] = useState<string[]>([]);
  const [focused, setFocused] = useState(() => document.activeElement?.tagName !== 'SELECT');
  const keys = items.map(keyOf);
  const current = ahead.find((key) => keys.includes(key)) ?? keys.at(ahead.length > 0 ? -1 : 0);
  const pick = (i: number): void => (setAhead(keys.slice(i)), setFocused(true));
  const step = (to: number): void => {
    if (keys[to] !== undefined) pick(to);
    if (to >= keys.length - 1 && pages.hasNextPage) void pages.fetchNextPage();
  };
  return (
    <ol className="changes queue" aria-label={label}>
      {items.map((item, i) =>
        children(item, {
          current: keys[i] === current,
          focused,
          onPick: () => pick(i),
          onStep: (by) => step(i + by),
        }),
      )}
    </ol>
  );
}

interface EntryProps extends EntryState {
  /** What its own keys do. */
  keys: Record<string, (() => void) | undefined>;
  children: ReactNode;
}

export function Entry({ keys: own, children, ...entry }: EntryProps): ReactElement {
  const { current, focused, onPick, onStep } = entry;
  const element = useRef<HTMLLIElement>(null);
  useEffect(() => {
    const within = element.current?.contains(document.activeElement);
    if (current && focused && !within) element.current?.focus();
  }, [current, focused]);

  const keys: typeof own = { j: () => onStep(1), k: () => onStep(-1), ...own };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey, repeat } = event;
    const typing = (event.target as Element).closest('form');
    // A key that is held down must not act on entries that nobody has seen.
    if (typing || ctrlKey || metaKey || altKey || !keys[key] || (repeat && own[key])) return;
    event.preventDefault();
    keys[key]();
  };
  return (
    <li
      ref={element}
      tabIndex={0}
      aria-current={current || undefined}
      onFocus={onPick}
      onKeyDown={onKeyDown}
    >
      {children}
    </li>
  );
}
