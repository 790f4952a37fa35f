// One title with two subtitles is two works, unless the work is known by its title alone.
import { couldAbridge, titleWords } from '../titles/title-words.ts';
import type { WorkNode } from './profile.ts';

/** Past this many works of one title, a subtitle is only looked up and not compared with each. */
const MOST_COMPARED = 30;
/** So many records of a person's book without any subtitle show that it needs none. */
const LEAST_BARE = 3;

interface Subtitled {
  members: number[];
  subtitles: string[][];
}

/** Parts the nodes under one title. Those of the catalog come first, and are never put together. */
export function bySubtitle(
  members: readonly number[],
  nodes: readonly WorkNode[],
  attested: boolean,
): number[][] {
  const held = members.filter((i) => nodes[i]!.inCatalog);
  const records = members.filter((i) => !nodes[i]!.inCatalog);
  const bare = records.filter((i) => nodes[i]!.subtitles.length === 0);
  const plain =
    nodes[records[0]!]!.personal && bare.length >= LEAST_BARE && 2 * bare.length > records.length;
  if (attested || plain) return [[...held.slice(0, 1), ...records]];

  const works: Subtitled[] = held.map((i) => ({
    members: [i],
    subtitles: nodes[i]!.subtitles.map(titleWords),
  }));
  const exact = new Map<string, Subtitled>();
  const lengthOf = (i: number): number => nodes[i]!.subtitles[0]?.length ?? 0;
  // The fullest come first, so that a short one does not join two that it could abridge.
  for (const i of records.filter(lengthOf).sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const [subtitle = ''] = nodes[i]!.subtitles;
    const words = titleWords(subtitle);
    let work =
      exact.get(subtitle) ??
      works
        .slice(0, MOST_COMPARED)
        .find(({ subtitles }) => subtitles.some((one) => couldAbridge(one, words)));
    if (!work && works.length === 1 && works[0]!.subtitles.length === 0)
      works[0]!.subtitles.push(words);
    else if (!work) works.push({ members: [], subtitles: [words] });
    work ??= works.at(-1)!;
    work.members.push(i);
    exact.set(subtitle, work);
  }
  const subtitled = records.length - bare.length;
  const likeliest =
    works.find(({ subtitles }) => subtitles.length === 0) ??
    (works.length === 1
      ? works[0]
      : works.find((one) => held.length === 0 && 2 * one.members.length > subtitled));
  if (likeliest) likeliest.members = [...likeliest.members, ...bare];
  return [...works.map((work) => work.members), likeliest ? [] : bare].filter(
    ({ length }) => length > 0,
  );
}
