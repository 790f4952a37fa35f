// Limits by controlled terms, and the counts beside them, worked out from the columns.
import { LIMITS, type Limit } from '../../rules/lineage.ts';
import type { Db } from '../database/db.ts';
import { anyLimit, featuring, languagesIn, yearsIn, type Limits, type Tallies } from './limits.ts';
import { sql } from '../database/sql.ts';
import type { Columns } from './columns.ts';
import type { Terms } from './dictionary.ts';
import { PLAIN, plainTerms, type Facet } from './facets.ts';
import { SetBuilder, membersQuery, filterSet, selectMembers, type Members } from './members.ts';

const GENRE = 1 << PLAIN.length;
const FEATURE = GENRE << 1;

/** As SQLite's NOCASE compares. */
const folded = (text: string): string => text.replace(/[A-Z]+/g, (one) => one.toLowerCase());

/** A bit for each of the plain limits that these terms do not meet. */
function judge(limits: Limits): (terms: Terms) => number {
  const [from, to] = yearsIn(limits.date);
  const wanted = [languagesIn(limits.language), [limits.content ?? []], [limits.carrier ?? []]];
  const [languages, contents, carriers] = wanted.map((one) => one.flat().map(folded));
  const fails = (term: string | null, among: string[] = []): number =>
    Number(among.length > 0 && (term === null || !among.includes(folded(term))));
  return ([language, content, carrier, year]) =>
    fails(language, languages) |
    (fails(content, contents) << 1) |
    (fails(carrier, carriers) << 2) |
    (Number(!!limits.date && (year === null || year < from || year > to)) << 3);
}

/** How many works have each thing. A work counts once, so long as its rows come together. */
class Counter<Thing> {
  private readonly places = new Map<Thing, number>();
  private readonly counts: number[] = [];
  private readonly lastWorks: number[] = [];

  placeOf(thing: Thing): number {
    if (!this.places.has(thing)) this.places.set(thing, this.lastWorks.push(0) - 1);
    return this.places.get(thing)!;
  }

  count(place: number, work: number): void {
    if (this.lastWorks[place] === work) return;
    this.lastWorks[place] = work;
    this.counts[place] = (this.counts[place] ?? 0) + 1;
  }

  get counted(): Map<Thing, number> {
    return new Map([...this.places].map(([thing, place]) => [thing, this.counts[place] ?? 0]));
  }
}

export class LimitFilter {
  private readonly judge: (terms: Terms) => number;
  /**
   * For each code in the dictionary of terms, the bits of the limits that it fails, plus 1. 0 is
   * unknown.
   */
  private readonly verdicts: Uint8Array;
  private readonly isGenre: Uint8Array;
  private readonly genre: number | undefined;
  private readonly featured: Set<number> | undefined;

  constructor(
    private readonly db: Db,
    private readonly columns: Columns,
    private readonly limits: Limits,
  ) {
    this.judge = judge(limits);
    this.verdicts = new Uint8Array(columns.terms.values.length);
    this.isGenre = Uint8Array.from(columns.linkKinds.values, ([element]) => +(element === 'genre'));
    const named = sql`SELECT n FROM entities WHERE id = ${limits.genre}`;
    this.genre = limits.genre ? (db.value<number>(named) ?? 0) : undefined;
    if (limits.feature) this.featured = new Set(selectMembers(db, featuring(limits.feature)));
  }

  private isExample(n: number): boolean {
    const { start, end, key, code } = this.columns.links;
    for (let row = start[n]!; row < end[n]!; row++) {
      if (key[row] === this.genre && this.isGenre[code[row]!]) return true;
    }
    return false;
  }

  /** A bit for each limit that a placement does not meet. */
  private faultsOf(row: number): number {
    const { placements, terms } = this.columns;
    const code = placements.code[row]!;
    const plain = (this.verdicts[code] ||= this.judge(terms.values[code]!) + 1) - 1;
    if (this.featured?.has(placements.owner[row]!) === false) return FEATURE;
    if (this.genre === undefined) return plain;
    const example = this.isExample(placements.key[row]!) || this.isExample(placements.owner[row]!);
    return example ? plain : plain | GENRE;
  }

  having(): Members {
    const [found, { owner, size }] = [new SetBuilder(), this.columns.placements];
    for (let row = 1; row < size; row++) {
      if (owner[row] && this.faultsOf(row) === 0) found.add(owner[row]!);
    }
    return found.members;
  }

  meeting(works: Members): Members {
    const { last, next, owner } = this.columns.placements;
    return filterSet(works, (work) => {
      for (let row = last[work]!; row > 0; row = next[row]!) {
        if (owner[row] && this.faultsOf(row) === 0) return true;
      }
      return false;
    });
  }

  private count(works: Members): [Facet, number][] {
    const { links, placements, terms } = this.columns;
    const { last, next, owner, code } = placements;
    const [counters, genres] = [
      PLAIN.map(() => new Counter<string | null>()),
      new Counter<number>(),
    ];
    const places: number[][] = new Array<number[]>(terms.values.length);
    const placesOf = (own: Terms): number[] =>
      plainTerms(own).map((term, i) => counters[i]!.placeOf(term));
    const countGenres = (n: number, work: number): void => {
      for (let row = links.start[n]!; row < links.end[n]!; row++) {
        if (this.isGenre[links.code[row]!]) genres.count(genres.placeOf(links.key[row]!), work);
      }
    };
    for (const work of works) {
      let met = false;
      for (let row = last[work]!; row > 0; row = next[row]!) {
        if (!owner[row]) continue;
        const faults = this.faultsOf(row);
        const own = (places[code[row]!] ??= placesOf(terms.values[code[row]!]!));
        for (let i = 0; i < own.length; i++) {
          if ((faults & ~(1 << i)) === 0) counters[i]!.count(own[i]!, work);
        }
        if ((faults & ~GENRE) !== 0) continue;
        met = true;
        if (owner[row] !== work) countGenres(owner[row]!, work);
      }
      if (met) countGenres(work, work);
    }
    return [...counters, genres].flatMap(({ counted }, i) =>
      [...counted].flatMap(([term, count]): [Facet, number][] =>
        term !== null && count > 0 ? [[[PLAIN[i] ?? 'genre', term], count]] : [],
      ),
    );
  }

  tally(works: Members): Tallies {
    const { columns, limits } = this;
    const counts = anyLimit(limits) ? this.count(works) : columns.facets.count(columns, works);
    const tallies = (limit: Limit): Tallies[Limit] => {
      const own = counts.filter(([[one]]) => one === limit);
      return limit === 'genre'
        ? this.byId(new Map(own.map(([[, n], count]) => [Number(n), count])))
        : own.map(([[, term], count]) => ({ term: String(term), count }));
    };
    return Object.fromEntries(LIMITS.map((limit) => [limit, tallies(limit)])) as Tallies;
  }

  private byId(counts: Map<number, number>): Tallies['genre'] {
    const rows = this.db.rows<{ n: number; id: string }>(sql`SELECT n, id FROM headings
      WHERE n IN (${membersQuery(Int32Array.from(counts.keys()))})`);
    return rows.map(({ n, id }) => ({ term: id, count: counts.get(n)! }));
  }
}
