import { useState, type ReactElement } from 'react';

export interface Ticks {
  ticked: string[];
  set: (keys: string[], on: boolean) => void;
  toggle: (key: string) => void;
  box: (key: string, label: string) => ReactElement;
}

/** Ticks within one list. `keys` are its rows in order, and Shift ticks a run of them. */
export function useTicks(keys: string[]): Ticks {
  const [chosen, setChosen] = useState<ReadonlySet<string>>(new Set());
  const [last, setLast] = useState('');
  const set = (some: string[], on: boolean): void =>
    setChosen((all) => new Set(on ? [...all, ...some] : [...all].filter((k) => !some.includes(k))));
  const toggle = (key: string, run = false): void => {
    const ends = [keys.indexOf(run && keys.includes(last) ? last : key), keys.indexOf(key)];
    set(keys.slice(Math.min(...ends), Math.max(...ends) + 1), !chosen.has(key));
    setLast(key);
  };
  const box = (key: string, label: string): ReactElement => (
    <label className="mark">
      <input
        type="checkbox"
        aria-label={`Tick ${label}`}
        checked={chosen.has(key)}
        onClick={({ shiftKey }) => toggle(key, shiftKey)}
        readOnly
      />
    </label>
  );
  return { ticked: keys.filter((key) => chosen.has(key)), set, toggle, box };
}
