import { dateSortKey } from '../text/dates.ts';
import { statementsOf, type Entity, type Statement } from '../entity.ts';
import type { HeadingContext } from '../headings/pattern.ts';

/** What a tree display may ask about the entities around one. */
export interface Branches extends HeadingContext {
  below(entity: Entity): Entity[];
}

/**
 * An entity's own statements of the first of these elements that it has, or failing that those of
 * the entities below it. An imported expression has its dates and publishers only down there.
 */
export function ownOrBelow(entity: Entity, tree: Branches, ...elements: string[]): Statement[] {
  const own = elements.map((element) => statementsOf(entity, element)).find((s) => s.length > 0);
  if (own || entity.type === 'manifestation') return own ?? [];
  return tree.below(entity).flatMap((child) => ownOrBelow(child, tree, ...elements));
}

const DATES = ['performance-date', 'date', 'copyright-date', 'recording-date'];

/** The dates that can be understood, earliest first. */
export function datesOf(entity: Entity, tree: Branches): { text: string; key: number }[] {
  return ownOrBelow(entity, tree, ...DATES)
    .flatMap(({ text = '' }) => {
      const key = dateSortKey(text);
      return key === undefined ? [] : { text, key };
    })
    .sort((a, b) => a.key - b.key);
}
