// Orders what a search found by how exactly the query names each, and how much stands under it.
import { withoutAnyArticle } from '../../../rules/text/articles.ts';
import { CREATOR_TYPES, isOneOf, LEVEL_TYPES, targetsOf, textsOf } from '../../../rules/entity.ts';
import type { EntityType } from '../../../rules/entity.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { bestFit, isAmong, namingsOf } from '../../../rules/searching/fit.ts';
import { filingKey, personalFilingKey } from '../../../rules/text/filing.ts';
import { indexWords, type SearchTerm } from '../../../rules/text/search-words.ts';
import { FOLLOWS_FROM } from '../../../rules/vocabularies/relators.ts';
import { joined, sql, Sql } from '../../database/sql.ts';
import { heaviest } from '../../sets/heaviest.ts';
import {
  intersection,
  membersQuery,
  NONE,
  selectMembers,
  SetBuilder,
  union,
  without,
} from '../../sets/members.ts';
import type { Members } from '../../sets/members.ts';
import { unifyHan } from '../../views/han-characters.ts';
import type { Stored } from '../../views/view.ts';
import type { Reader } from '../reader.ts';
import { BETWEEN, USUAL_TYPES } from '../search.ts';

export interface Ranked {
  entity: Stored;
  /** The name or title that fits, which may be a variant or an edition's. */
  text: string;
  fit: number;
  score: number;
}

export interface Candidates {
  /** The query, and its terms. */
  q: string;
  terms: SearchTerm[];
  found: Members;
  /** Descriptions whose titles may fit, and which stand for their works. */
  titled?: Members;
  /** Those that file under the query, if they are known already. */
  filed?: Members;
  /** Whether levels below the work were asked for, and so stand for themselves. */
  levels?: boolean;
}

/** How many of each kind are read and compared. */
const READ = { heaviest: 12, exact: 8, names: 4, titled: 16 };
const MOST_FILED = 3000;

/** An exact fit is worth this many doublings of what stands under an entity. */
const EXACTNESS = 10;
const LEAST_FIT = { ofAnEdition: 0.45, ofAnOriginal: 0.4, ofAPerson: 0.9 };
/** An original that is named exactly and still stands this far behind is hardly in the catalog. */
const FURTHEST_RAISED = 4;
const REAL_CREATORS = CREATOR_TYPES.filter((type) => type !== 'fictitious-character');
const BELOW_WORKS: EntityType[] = [...BETWEEN, 'manifestation'];

/** The entities that file under a text itself, or with `open` under whatever begins with it. */
export function filedUnder({ db }: Reader, text: string, open = false): Members {
  const keys = new Set([
    filingKey(text),
    filingKey(withoutAnyArticle(text)),
    personalFilingKey(text),
  ]);
  const ranges = [...keys].filter(Boolean).flatMap((key) =>
    // Every break in a filing key comes before a space.
    (['surname', 'forename'] as const).flatMap((sequence) =>
      (sequence === 'surname'
        ? [['work'], CREATOR_TYPES, USUAL_TYPES.filter(isTopic)]
        : [CREATOR_TYPES]
      ).map(
        (
          types,
        ) => sql`SELECT * FROM (SELECT n FROM entries WHERE sequence = ${sequence} AND type IN (${types})
          AND filing >= ${key} AND filing < ${key + (open ? '\u{10ffff}' : ' ')} LIMIT ${new Sql(String(MOST_FILED))})`,
      ),
    ),
  );
  return ranges.length > 0
    ? new SetBuilder(selectMembers(db, joined('UNION ALL', ranges))).members
    : NONE;
}

export const unified = (terms: SearchTerm[]): SearchTerm[] =>
  terms.map(({ phrases, prefix }) => ({ phrases: phrases.map(unifyHan), prefix }));

const isTopic = (type: EntityType): boolean =>
  !isOneOf(LEVEL_TYPES, type) && !isOneOf(CREATOR_TYPES, type);

function entitiesIn(reader: Reader, members: Members): Stored[] {
  if (members.length === 0) return [];
  return reader.db
    .column<string>(sql`SELECT id FROM headings WHERE n IN (${membersQuery(members)}) ORDER BY id`)
    .map((id) => reader.required(id));
}

/** A creator has their works under them, as well as whatever links to them. */
function weightOf({ sets }: Reader, { n, type }: Stored): number {
  const own = Int32Array.of(n);
  const works = isOneOf(CREATOR_TYPES, type)
    ? sets.step(own, { way: 'back', elements: ['principal-creator'] })
    : NONE;
  return sets.weights(union(own, works)).reduce((sum, one) => sum + one, 0);
}

function compared(reader: Reader, terms: SearchTerm[], entity: Stored, named = entity) {
  const heading = reader.of(entity.id)!;
  const isName = isOneOf(CREATOR_TYPES, entity.type);
  const [creator] = targetsOf(entity, 'principal-creator');
  const around = isName
    ? [heading.text]
    : [...(reader.of(creator)?.words ?? []), ...textsOf(entity, 'qualifier')];
  const words = unifyHan(
    indexWords(
      entity.type === 'work'
        ? [heading.text.slice(0, -(heading.own?.length ?? 0)), ...around]
        : around,
    ),
  );
  // The heading of an expression has its contributor and language, which are no title.
  const own =
    named !== entity ? '' : isOneOf(LEVEL_TYPES, entity.type) ? heading.own : heading.text;
  return bestFit(terms, namingsOf(named, own), {
    beside: terms.map((term) => isAmong(term, words)),
    ordered: !isName,
    unify: unifyHan,
  });
}

function scored(entity: Stored, match: { text: string; fit: number }, weight: number): Ranked {
  const named = isOneOf(REAL_CREATORS, entity.type) && match.fit >= LEAST_FIT.ofAPerson;
  return {
    entity,
    ...match,
    score: match.fit * EXACTNESS + Math.log2(1 + weight) + (named ? 2 : 0),
  };
}

/** An original comes before its retellings and studies, and a person before books about them. */
function raiseOriginals(reader: Reader, ranked: Map<string, Ranked>): void {
  for (const { entity, score } of [...ranked.values()]) {
    if (entity.type !== 'work') continue;
    const bases = targetsOf(entity, 'subject').flatMap((id) => [
      id,
      ...targetsOf(reader.required(id), 'base'),
    ]);
    const sources = entity.statements.flatMap(({ element, target, roles = [] }) =>
      element === 'related-work' && roles.some((role) => FOLLOWS_FROM.includes(role))
        ? target!
        : [],
    );
    for (const original of [...bases, ...sources].flatMap((id) => ranked.get(id) ?? [])) {
      const { type } = original.entity;
      const least =
        type === 'work'
          ? LEAST_FIT.ofAnOriginal
          : isOneOf(REAL_CREATORS, type)
            ? LEAST_FIT.ofAPerson
            : 2;
      const dwarfed = type === 'work' && original.score < score - FURTHEST_RAISED;
      if (original.fit >= least && !(dwarfed && original.fit >= LEAST_FIT.ofAPerson))
        original.score = Math.max(original.score, score + 0.01);
    }
  }
}

/** The likeliest first. Only a few dozen are read, however many were found. */
export function rank(reader: Reader, candidates: Candidates): Ranked[] {
  const { q, terms: typed, found, titled = NONE, filed, levels } = candidates;
  const { sets } = reader;
  const terms = unified(typed);
  // Each pass over a wide search counts, so it is first cut down to those that could be read.
  const wide = found.length > MOST_FILED;
  const exact = (): Members => filed ?? filedUnder(reader, q);
  const near = wide
    ? union(heaviest(sets, found, 4 * READ.heaviest), intersection(exact(), found))
    : found;
  const lower = levels ? NONE : sets.typed(near, BETWEEN);
  const upper = without(near, lower);
  const many = upper.length > READ.heaviest;
  const read = union(
    heaviest(sets, upper, READ.heaviest),
    many ? heaviest(sets, intersection(exact(), upper), READ.exact) : NONE,
    many ? heaviest(sets, sets.typed(upper, CREATOR_TYPES), READ.names) : NONE,
  );
  const ranked = new Map<string, Ranked>();
  for (const entity of entitiesIn(reader, read)) {
    ranked.set(
      entity.id,
      scored(entity, compared(reader, terms, entity), weightOf(reader, entity)),
    );
  }
  const certain = new Set(heaviest(sets, lower, READ.titled));
  const editions = heaviest(sets, sets.typed(titled, BELOW_WORKS), READ.titled);
  for (const below of entitiesIn(reader, union(Int32Array.from(certain), editions))) {
    // An anthology's title is not that of each work in it.
    const work = ancestorsOf(below, reader.entity)[0] as Stored | undefined;
    if (work?.type !== 'work') continue;
    const match = compared(reader, terms, work, below);
    if (match.fit < LEAST_FIT.ofAnEdition && !certain.has(below.n)) continue;
    // One edition's title says less of a work with hundreds than of a work with one.
    const one = scored(
      work,
      { ...match, fit: match.fit * 0.9 },
      2 * Math.sqrt(weightOf(reader, work)),
    );
    if (one.score > (ranked.get(work.id)?.score ?? 0)) ranked.set(work.id, one);
  }
  raiseOriginals(reader, ranked);
  return [...ranked.values()].sort((a, b) => b.score - a.score);
}

/** The name or title that fitted, if it has words of the query that the heading lacks. */
export function titleFound(
  reader: Reader,
  { entity, text }: Ranked,
  terms: SearchTerm[],
): string | undefined {
  const [heading, title] = [reader.of(entity.id)!.text, text].map((one) =>
    unifyHan(indexWords([one])),
  );
  const telling = unified(terms).some((term) => isAmong(term, title!) && !isAmong(term, heading!));
  return telling ? text : undefined;
}
