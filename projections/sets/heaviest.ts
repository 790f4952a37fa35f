import type { Members } from './members.ts';
import type { Sets } from './sets.ts';

/** The few members with the most under them, the heaviest first. It takes one pass. */
export function heaviest(sets: Sets, members: Members, count: number): Members {
  const weights = sets.weights(members);
  const ahead = (a: number, b: number): boolean =>
    weights[a]! > weights[b]! || (weights[a] === weights[b] && members[a]! < members[b]!);
  const kept: number[] = [];
  let least = 0;
  for (let i = 0; i < members.length; i++) {
    if (weights[i]! < least) continue;
    let place = kept.length;
    while (place > 0 && ahead(i, kept[place - 1]!)) place--;
    if (place >= count) continue;
    kept.splice(place, 0, i);
    if (kept.length > count) kept.pop();
    if (kept.length === count) least = weights[kept[count - 1]!]!;
  }
  return Int32Array.from(kept, (i) => members[i]!);
}
