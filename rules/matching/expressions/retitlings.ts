// Which expressions have come out under more than one title (Yee 0.13).
import type { Value } from '../../entity.ts';
import { groupBy } from '../clusters.ts';
import { isOneTitle } from '../titles/title-words.ts';

const MOST_TITLES = 50;

/**
 * For each edition of such an expression, its title in the form that most editions give it.
 * `describe` gives an edition's expression, as a key, and its title.
 */
export function retitlings<Edition, Title extends Value>(
  editions: readonly Edition[],
  describe: (edition: Edition) => [expression: string, title: Title],
): Map<Edition, Title> {
  const found = new Map<Edition, Title>();
  const described = editions.map((edition) => ({ edition, said: describe(edition) }));
  for (const all of groupBy(described, ({ said }) => said[0]).values()) {
    const forms = [...groupBy(all, ({ said }) => said[1].text).values()].sort(
      (a, b) => b.length - a.length,
    );
    const titles: Title[] = [];
    const chosen = forms.flatMap((same) => {
      const [, own] = same[0]!.said;
      const title = titles.slice(0, MOST_TITLES).find(({ text }) => isOneTitle(text!, own.text!));
      if (!title) titles.push(own);
      return same.map(({ edition }) => [edition, title ?? own] as const);
    });
    for (const [edition, title] of titles.length > 1 ? chosen : []) found.set(edition, title);
  }
  return found;
}
