// For each work, the terms by which it can be limited, each once. A list that is not limited yet
// counts these, and so need not visit every edition.
import type { Limit } from '../../rules/lineage.ts';
import type { Dictionary, LinkKind, Terms } from './dictionary.ts';
import { grown, type Members } from './members.ts';
import type { Relation } from './relation.ts';

interface FacetColumns {
  links: Relation;
  linkKinds: Dictionary<LinkKind>;
  placements: Relation;
  terms: Dictionary<Terms>;
}

/** The limits that are tested against a placement's own terms, in the order of `Terms`. */
export const PLAIN = ['language', 'content', 'carrier', 'date'] as const satisfies Limit[];

const decadeOf = (year: number): string => `${year - (year % 10)}-${year - (year % 10) + 9}`;

export function plainTerms([language, content, carrier, year]: Terms): (string | null)[] {
  return [language, content, carrier, year === null ? null : decadeOf(year)];
}

/** A genre's term is its row number. */
export type Facet = [limit: Limit, term: string | number];

export class Facets {
  private readonly facets: Facet[] = [];
  private readonly places = new Map<string | number, number>();
  /** For each code in the dictionary of terms, the indexes of its facets. */
  private readonly ofTerms: number[][] = [];
  /** For each work, the offset of its run in `runs`, or 0 if it has not been computed. */
  private start: Int32Array = new Int32Array();
  /** Each run is a length followed by that many facet indexes. */
  private runs: Int32Array = new Int32Array();
  private size = 1;

  forget(work: number): void {
    if (work < this.start.length) this.start[work] = 0;
  }

  private placeOf(limit: Limit, term: string | number): number {
    const name = limit === 'genre' ? term : `${limit} ${term}`;
    let place = this.places.get(name);
    if (place === undefined) this.places.set(name, (place = this.facets.push([limit, term]) - 1));
    return place;
  }

  private summarize({ placements, links, linkKinds, terms }: FacetColumns, work: number): number {
    const found = new Set<number>();
    const addGenres = (n: number): void => {
      for (let row = links.start[n]!; row < links.end[n]!; row++) {
        if (linkKinds.values[links.code[row]!]![0] === 'genre')
          found.add(this.placeOf('genre', links.key[row]!));
      }
    };
    for (let row = placements.last[work]!; row > 0; row = placements.next[row]!) {
      const [owner, code] = [placements.owner[row]!, placements.code[row]!];
      if (!owner) continue;
      this.ofTerms[code] ??= plainTerms(terms.values[code]!).flatMap((term, i) =>
        term === null ? [] : this.placeOf(PLAIN[i]!, term),
      );
      for (const place of this.ofTerms[code]) found.add(place);
      addGenres(owner);
    }
    const at = this.size;
    this.size += 1 + found.size;
    if (this.size > this.runs.length) this.runs = grown(this.runs, this.size);
    if (work >= this.start.length) this.start = grown(this.start, work);
    this.runs.set([found.size, ...found], at);
    return (this.start[work] = at);
  }

  /** How many of the works have each facet that any has. */
  count(columns: FacetColumns, works: Members): [Facet, number][] {
    const starts = works.map((work) => this.start[work] || this.summarize(columns, work));
    const [{ runs }, counts] = [this, new Int32Array(this.facets.length)];
    for (let i = 0; i < starts.length; i++) {
      for (let at = starts[i]!, stop = at + runs[at]!; at < stop;) counts[runs[++at]!]!++;
    }
    return this.facets.flatMap((facet, i) => (counts[i] ? [[facet, counts[i]]] : []));
  }
}
