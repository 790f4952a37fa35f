// What one record teaches about another: if a title is elsewhere given as the translation of a
// work, a record that has only the title belongs to that work too. The majority decides.
import { compareText } from '../../entity.ts';
import { groupBy, neighbours } from '../clusters.ts';
import { asNumber, spelledAlike, titleWords } from '../titles/title-words.ts';
import { keyText, type WorkNode } from './profile.ts';

const hasWords = (title: string, words: string): boolean => ` ${title} `.includes(` ${words} `);

const IGNORED = /^(?:the|an?|and|v|vol|volume|pt|part|bd|band|tome|bind|del)$/;

/** The same for titles that differ only in spacing, articles or the way that a number is written. */
export function closedTitle(title: string): string {
  const words = title.split(' ');
  const kept = words
    .filter((word, i) => i === words.length - 1 || !IGNORED.test(word))
    .map(asNumber);
  return kept.map((word) => (/\d/.test(word) ? ` ${word} ` : word)).join('');
}

const titleIn = (key: string): string => key.slice(key.indexOf('|') + 1);
const creatorIn = (key: string): string => key.slice(0, key.indexOf('|'));

/** One record's slip is outnumbered by this many. */
const OUTNUMBERED_BY = 3;
const SHORTEST_MISTYPED = 8;

class Tally extends Map<string, number> {
  add(key: string): void {
    this.set(key, this.of(key) + 1);
  }

  of(key: string): number {
    return this.get(key) ?? 0;
  }
}

export class TitleVotes {
  /** How many records have a title in any place, and how many name it outright. */
  private readonly given = new Tally();
  private readonly named = new Tally();
  private readonly originals = new Map<string, Tally>();
  private readonly spellings = new Map<string, string>();

  constructor(records: readonly WorkNode[]) {
    for (const { titled, named, respelled } of records) {
      const other = respelled && keyText({ ...named!, title: respelled });
      for (const key of new Set([keyText(titled), named ? keyText(named) : [], other ?? []].flat()))
        this.given.add(key);
      if (named) this.named.add(keyText(named));
    }
    for (const { named, respelled } of records) {
      if (named && respelled) this.respell(keyText(named), keyText({ ...named, title: respelled }));
    }
    const known = records.flatMap(({ titled, named }) => (named ? [keyText(titled)] : []));
    this.findSlips(new Set(known));
    for (const { titled, named } of records) {
      // A volume of a set may carry the set's title, which is no reason to put the set under it.
      if (!named || named.title.startsWith(`${titled.title} `)) continue;
      const [from, to] = [this.spelled(keyText(titled)), this.spelled(keyText(named))];
      if (from === to || titled.creator === '' || titled.creator !== named.creator) continue;
      this.originals.set(from, this.originals.get(from) ?? new Tally());
      this.originals.get(from)!.add(to);
    }
    for (const [key, count] of [...this.named]) {
      const better = this.spelled(key);
      if (better !== key) this.named.set(better, this.named.of(better) + count);
    }
  }

  /** Takes two keys for one, under the commoner. */
  private respell(a: string, b: string): void {
    const [better, worse] = [this.spelled(a), this.spelled(b)].sort(
      (x, y) =>
        this.given.of(y) - this.given.of(x) ||
        this.named.of(y) - this.named.of(x) ||
        compareText(x, y),
    );
    if (better !== worse) this.spellings.set(worse!, better!);
  }

  /** A title a letter away from another is that title if it is rare, or the other a known translation. */
  private findSlips(translations: ReadonlySet<string>): void {
    const keys = [...this.given.keys()].sort();
    for (const same of groupBy(
      keys,
      (key) => `${creatorIn(key)}|${closedTitle(titleIn(key))}`,
    ).values())
      for (const key of same.slice(1)) this.respell(same[0]!, key);
    for (const [a, b] of neighbours(keys)) {
      const [one, other] = [titleIn(a), titleIn(b)];
      if (creatorIn(a) !== creatorIn(b) || one.length < SHORTEST_MISTYPED) continue;
      const [fewer, more] = [this.given.of(a), this.given.of(b)].sort((x, y) => x - y);
      const borneOut =
        more! >= OUTNUMBERED_BY * fewer! || translations.has(a) !== translations.has(b);
      const words = one.split(' ').length - other.split(' ').length;
      if (borneOut && words === 0 && spelledAlike(titleWords(one), titleWords(other))) {
        // Only the minor words may have differed, as "to" and "from" do.
        if (titleWords(one).join() !== titleWords(other).join()) this.respell(a, b);
      }
    }
  }

  /** The commonest spelling of a key. */
  spelled(key: string): string {
    const better = this.spellings.get(key);
    return better === undefined ? key : this.spelled(better);
  }

  /** The title that most records put in place of this one, if they outnumber its own witnesses. */
  private successor(key: string): string | undefined {
    const [best, ...others] = [...(this.originals.get(key) ?? [])].sort(
      (a, b) => b[1] - a[1] || compareText(a[0], b[0]),
    );
    if (!best) return undefined;
    // A title that has another within it is often that one at full length.
    const shortened = best[1] > 1 && hasWords(titleIn(key), titleIn(best[0]));
    const against = others.reduce(
      (sum, [, count]) => sum + count,
      shortened ? 0 : this.named.of(key),
    );
    return best[1] > against ? best[0] : undefined;
  }

  /** The key of the work that a title belongs to. */
  workOf(given: string): string {
    const path = [this.spelled(given)];
    let next: string | undefined;
    while ((next = this.successor(path.at(-1)!)) && !path.includes(next)) path.push(next);
    // Titles that lead round to one another all settle on the same one.
    return next ? path.slice(path.indexOf(next)).sort()[0]! : path.at(-1)!;
  }

  /** A record's work is the one that it names, unless the many that name its own title outvote it. */
  workOfRecord({ titled, named }: WorkNode): string {
    const [own, other] = [this.spelled(keyText(titled)), this.spelled(keyText(named ?? titled))];
    const qualified = named && (named.form.endsWith(')') || named.title.startsWith(titled.title));
    const lone =
      this.named.of(other) === 1 && this.named.of(own) >= OUTNUMBERED_BY * this.given.of(other);
    return this.workOf(lone && !qualified ? own : other);
  }

  /** Whether any record names this work outright. */
  isAttested(key: string): boolean {
    return this.named.of(key) > 0;
  }
}
