// How far a change to headings goes.
import { PARENT_LINKS } from '../../rules/elements/index.ts';
import { Headings } from '../../rules/headings/index.ts';
import { linksIn } from '../../rules/statements/mentions.ts';
import { affectedBy } from './clashes.ts';
import { survivorOf } from '../state/merged.ts';
import type { PendingState } from '../state/pending.ts';

export interface Reach {
  /** The entities that the change itself renames, merges away or deletes. */
  renamed: string[];
  /** The other entities whose headings change with theirs. */
  followers: string[];
  /** The entities that link to one that is renamed. */
  linkers: string[];
  /** How many other entities are reached in all: by their own heading, or one that they show. */
  total: number;
}

export function reachOf(pending: PendingState): Reach {
  const { view } = pending;
  const [before, after] = [new Headings(view.entity), new Headings(pending.entity)];
  const differs = (id: string): boolean => {
    const [old, now] = [before.of(id), after.of(id)];
    return old !== undefined && (old.text !== now?.text || old.identity !== now.identity);
  };
  const regrouped = (id: string): boolean => survivorOf(view, id) !== survivorOf(pending, id);
  const named = new Set(pending.named);
  const renamed = [...named].filter((id) => differs(id) || regrouped(id));
  const followers = [...affectedBy(pending, before, after)].filter(
    (id) => !named.has(id) && differs(id),
  );
  // An entity that comes back from a merge takes only its own links with it.
  const linkersOf = (id: string): string[] => (view.mergerOf(id) ? pending : view).linkers(id);
  const linkers = [...new Set(renamed.flatMap(linkersOf))];
  const altered = new Set([...renamed, ...followers]);
  const shows = (source: string): boolean =>
    [view, pending].some(({ entity }) =>
      entity(source)?.statements.some(
        (one) => !PARENT_LINKS.includes(one.element) && linksIn(one).some((id) => altered.has(id)),
      ),
    );
  const around = [...linkers, ...followers.flatMap((id) => view.linkers(id))].filter(shows);
  return { renamed, followers, linkers, total: new Set([...followers, ...around]).size };
}
