// The language or script in which this reader wants headings (Yee 12). Empty for the catalog's own.
import { useSyncExternalStore } from 'react';

const KEY = 'heading-language';
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useLanguage(): string {
  return useSyncExternalStore(subscribe, () => localStorage.getItem(KEY) ?? '');
}

export function setLanguage(tag: string): void {
  localStorage.setItem(KEY, tag);
  for (const listener of listeners) listener();
}
