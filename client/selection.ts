// The entities that a cataloger has ticked. They stay ticked from list to list, within one tab.
import { useSyncExternalStore } from 'react';

const KEY = 'selection';
const listeners = new Set<() => void>();

function stored(): string[] {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? '[]') as string[];
  } catch {
    return [];
  }
}

let selection: ReadonlySet<string> = new Set(stored());

export function setSelected(ids: Iterable<string>, selected: boolean): void {
  const next = new Set(selection);
  for (const id of ids) next[selected ? 'add' : 'delete'](id);
  selection = next;
  for (const listener of listeners) listener();
  try {
    sessionStorage.setItem(KEY, JSON.stringify([...next]));
  } catch {
    // Where storage is refused, the selection lasts until the page is reloaded.
  }
}

export const clearSelection = (): void => setSelected(selection, false);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useSelection = (): ReadonlySet<string> =>
  useSyncExternalStore(subscribe, () => selection);
