// A view's settings live in its address, so that it survives reload and Back, and can be shared.
import { useSearchParams } from 'react-router';
import { LIMITS } from '../rules/lineage.ts';

export type Settings = Record<string, string | undefined>;

export function useSettings(): [Settings, (changes: Settings, replace?: boolean) => void] {
  const [parameters, setParameters] = useSearchParams();
  const change = (changes: Settings, replace = false): void => {
    // Read afresh, since two clicks can come before the page has been drawn again.
    const all = { ...Object.fromEntries(new URLSearchParams(location.search)), ...changes };
    const given = Object.entries(all).flatMap(([name, value]) => (value ? [[name, value]] : []));
    setParameters(new URLSearchParams(given), { replace });
  };
  return [Object.fromEntries(parameters), change];
}

export function limitsIn(settings: Settings): Settings {
  return Object.fromEntries([...LIMITS, 'feature'].map((limit) => [limit, settings[limit]]));
}

/** Which of a page's disclosures the reader has turned from their usual state. */
export function useToggles(name: string): [(key: string) => boolean, (key: string) => void] {
  const [settings, change] = useSettings();
  const keysIn = (list: string | null | undefined): string[] => list?.split('~') ?? [];
  const toggle = (key: string): void => {
    const keys = new Set(keysIn(new URLSearchParams(location.search).get(name)));
    if (!keys.delete(key)) keys.add(key);
    change({ [name]: [...keys].join('~') }, true);
  };
  return [(key) => keysIn(settings[name]).includes(key), toggle];
}
