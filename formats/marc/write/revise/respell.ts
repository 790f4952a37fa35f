// A part of a heading in its new form, with whatever of the old subfields it still says.
import { unpunctuated } from '../../mapping/punctuation.ts';
import type { Subfield } from '../../record.ts';
import { closingOf } from '../fields/subfields.ts';

/** An arrangement is an expression, so the word is no part of the work's heading. */
const ARRANGED = / ?; ?arr(?:\.|anged\.?)?$/;

/** Where the old subfields say this, in one or, like a name with its numeration, in two. */
function runOf(old: readonly Subfield[], text: string): Subfield[] | undefined {
  const says = (run: Subfield[]) =>
    unpunctuated(run.map(([, one]) => one).join(' ')) === unpunctuated(text);
  return old.flatMap((_, at) => [old.slice(at, at + 1), old.slice(at, at + 2)]).find(says);
}

export function respelled(old: readonly Subfield[], fresh: readonly Subfield[]): Subfield[] {
  const runs = fresh.map(([, text]) => runOf(old, text));
  const subfields = fresh.flatMap(([code, text], i): Subfield[] => {
    const run = runs[i];
    if (!run) return [[code, text]];
    const last = run.at(-1)!;
    const followed = runs[i + 1] !== undefined && runs[i + 1]![0] === old[old.indexOf(last) + 1];
    const ending = followed ? last[1] : unpunctuated(last[1]) + closingOf(text);
    return run.map((one) => [one[0], one === last ? ending : one[1]]);
  });
  subfields[0]![0] = old[0]![0];
  const arranged = ARRANGED.exec(old.at(-1)![1])?.[0];
  if (arranged) subfields.at(-1)![1] += arranged;
  return subfields;
}
