// Ticking the rows of any list, and the ways on from there.
import type { MouseEvent, ReactElement } from 'react';
import { Link, useLocation } from 'react-router';
import { useAccount, withParameters } from '../api.ts';
import { clearSelection, setSelected, useSelection } from '../selection.ts';

const ticksIn = (within: ParentNode): HTMLInputElement[] => [
  ...within.querySelectorAll<HTMLInputElement>('.tick input'),
];

let last: HTMLInputElement | undefined;

/** With Shift, it takes in all since the one that was clicked before. */
function onTick({ currentTarget: box, shiftKey }: MouseEvent<HTMLInputElement>): void {
  const all = ticksIn(document);
  const ends = [all.indexOf(shiftKey && last?.isConnected ? last : box), all.indexOf(box)];
  const range = all.slice(Math.min(...ends), Math.max(...ends) + 1).map(({ value }) => value);
  setSelected(range, box.checked);
  last = box;
}

export function Tick({ id, heading }: { id: string; heading: string }): ReactElement | null {
  const [account, selection] = [useAccount(), useSelection()];
  if (!account) return null;
  return (
    <label className="tick">
      <input
        type="checkbox"
        value={id}
        aria-label={`Select ${heading}`}
        checked={selection.has(id)}
        onClick={onTick}
        readOnly
      />
    </label>
  );
}

interface Props {
  total: number;
  /** What a bulk edit takes to select the whole list, beyond the rows that are shown. */
  all?: object | undefined;
}

/** Stands in the section that holds the list. */
export function ListActions({ total, all }: Props): ReactElement | null {
  if (!useAccount() || total < 2) return null;
  const tickShown = ({ currentTarget }: MouseEvent): void =>
    setSelected(
      ticksIn(currentTarget.closest('section, main')!).map(({ value }) => value),
      true,
    );
  return (
    <p className="row small list-actions">
      <button className="plain" onClick={tickShown}>
        Select those shown
      </button>
      {all && (
        <Link to={withParameters('/bulk-edit', { of: JSON.stringify(all) })}>
          Edit all {total.toLocaleString('en')}
        </Link>
      )}
    </p>
  );
}

export function SelectionBar(): ReactElement | null {
  const [selection, { pathname }] = [useSelection(), useLocation()];
  if (selection.size === 0 || /^\/(bulk-edit|merge|duplicates)$|\/edit$/.test(pathname))
    return null;
  return (
    <aside className="row small selection-bar" aria-label="Selection">
      <b role="status">{selection.size.toLocaleString('en')} selected</b>
      <Link to="/bulk-edit?of=selection">Edit these</Link>
      {selection.size > 1 && <Link to="/merge">Merge these</Link>}
      <button className="plain" onClick={clearSelection}>
        Clear
      </button>
    </aside>
  );
}
