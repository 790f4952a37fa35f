// The duplicates queue: likely pairs, dismissed ones, and qualifiers that await a person's word.
import type {
  Dismissals,
  Duplicate,
  Duplicates,
  Side,
  Unconfirmed,
} from '../answers/duplicates.ts';
import { compareFullness } from '../../rules/headings/fullness.ts';
import { inWords } from '../../rules/matching/comparison.ts';
import { compareManifestations } from '../../rules/matching/duplicates/editions.ts';
import { UNCONFIRMED } from '../../rules/matching/duplicates/filings.ts';
import { wordingOf, type Evidence } from '../../rules/matching/duplicates/reasons.ts';
import {
  isOneOf,
  LEVEL_TYPES,
  mainStatementsOf,
  provisionalQualifiers,
  textOf,
} from '../../rules/entity.ts';
import { selectMembers } from '../sets/members.ts';
import { allOf, sql } from '../database/sql.ts';
import { editionIn, matchesOf, type DuplicateKind } from '../views/likeness.ts';
import { raisedBy } from './batches.ts';
import { editionSide } from './edition-side.ts';
import { list, resultFor } from './listing.ts';
import { badCursor, beforeCursor, pageByPosition, type Paging } from './paging.ts';
import type { Reader } from './reader.ts';

const MOST_EXAMPLES = 3;

interface Row {
  a: string;
  b: string;
  rank: number;
}

function publicationOf(reader: Reader, id: string): string {
  const entity = reader.required(id);
  const title = mainStatementsOf(entity, 'title', 'subtitle').map(({ text }) => text);
  const imprint = ['publisher', 'date'].flatMap((element) => textOf(entity, element) ?? []);
  const named = [title.join(' : '), textOf(entity, 'responsibility')].filter(Boolean).join(' / ');
  return [named, imprint.join(', ')].filter(Boolean).join(' · ') || reader.of(id)!.text;
}

function sideOf(reader: Reader, id: string): Side {
  const [{ db }, { n, type }] = [reader, reader.required(id)];
  const { count = 0, ...result } = resultFor(reader, id);
  const linkers = sql`SELECT source FROM links WHERE target = ${n}`;
  const links = db.value<number>(sql`SELECT count(DISTINCT source) FROM (${linkers})`)!;
  if (type === 'manifestation') return { ...editionSide(reader, id), links };
  const described = isOneOf(LEVEL_TYPES, result.type);
  const under =
    result.type === 'work'
      ? sql`SELECT entity FROM placements WHERE work = ${n}`
      : sql`${linkers} UNION SELECT source FROM links WHERE target IN (${linkers})`;
  const members = described
    ? sql`FROM headings WHERE n IN (${under}) AND type = 'manifestation'`
    : sql`FROM headings WHERE n IN (${linkers})`;
  // A volume of several works says the least about any one of them.
  const anthology = sql`EXISTS (SELECT 1 FROM placements WHERE entity = n AND place = 1)`;
  const examples = db
    .column<string>(
      sql`SELECT id ${members} ORDER BY type <> 'work', ${anthology}, id LIMIT ${MOST_EXAMPLES}`,
    )
    .map((one) => (described ? publicationOf(reader, one) : reader.of(one)!.text));
  const total = described ? db.value<number>(sql`SELECT count(*) ${members}`)! : count;
  return { ...result, count: total, links, examples: [...new Set(examples)] };
}

/** Only the score of two editions is stored, so they are compared again for the words. */
function editionEvidence(reader: Reader, ...ids: [string, string]): Evidence[] {
  const [a, b] = ids.map((id) => editionIn(reader, id));
  const { agree, differ } = compareManifestations(a!, b!);
  const both: Evidence[] = [
    { reason: 'edition', detail: inWords(agree), weight: 1 },
    { reason: 'edition-differs', detail: inWords(differ), weight: 0 },
  ];
  return both.filter(({ detail }) => detail);
}

const fullness = ({ description = [] }: Side): number =>
  description.reduce((sum, { text }) => sum + text.length, 0);

/** The likeliest survivor first: an authority's form, else the fuller, else the one with more under it. */
export function bySurvival(reader: Reader, ids: readonly string[], favoured?: string): Side[] {
  const isEstablished = ({ id }: Side): number =>
    +reader.recordsOf(id).some(({ kind }) => kind === 'authority');
  return ids
    .map((id) => sideOf(reader, id))
    .sort(
      (x, y) =>
        isEstablished(y) - isEstablished(x) ||
        compareFullness(reader.required(y.id), reader.required(x.id)) ||
        +(y.id === favoured) - +(x.id === favoured) ||
        y.count - x.count ||
        y.links - x.links ||
        fullness(y) - fullness(x),
    );
}

function duplicateOf(reader: Reader, { a, b, rank }: Row): Duplicate {
  const matches = matchesOf(reader.db, a, b).sort((x, y) => y.weight - x.weight);
  const favoured = matches.find(({ favours }) => favours)?.favours;
  const [into, from] = bySurvival(reader, [a, b], favoured) as [Side, Side];
  const [forth, back] = [`"${a}","${b}"`, `"${b}","${a}"`];
  const proposal = reader.db.value<string>(
    sql`SELECT id FROM proposals WHERE state = 'open' 
      AND (instr(subjects, ${forth}) OR instr(subjects, ${back}))`,
  );
  const evidence = into.type === 'manifestation' ? editionEvidence(reader, a, b) : matches;
  return { from, into, score: -rank, reasons: wordingOf(evidence), proposal };
}

/** The best evidenced first. A cursor is a place in that order, so settling pairs skips none. */
export function duplicatesOf(
  reader: Reader,
  query: Paging & { type?: DuplicateKind | undefined; batch?: string | undefined },
): Duplicates {
  const [{ db }, { type, batch, limit, cursor }] = [reader, query];
  const waiting = allOf(
    sql`NOT EXISTS (SELECT 1 FROM dismissals x WHERE x.a = d.a AND x.b = d.b)`,
    batch && raisedBy(batch),
  );
  const [, score, a, b] = cursor ? (/^(\d+) (\S+) (\S+)$/.exec(cursor) ?? badCursor()) : [];
  const which = allOf(
    waiting,
    type && sql`kind = ${type}`,
    score && sql`(rank, a, b) > (${-Number(score)}, ${a}, ${b})`,
  );
  const rows = db.rows<Row>(sql`SELECT a, b, rank FROM duplicates d WHERE ${which}
    ORDER BY rank, a, b LIMIT ${limit + 1}`);
  const counts = db.rows<{ kind: string; count: number }>(
    sql`SELECT kind, count(*) AS count FROM duplicates d WHERE ${waiting} GROUP BY kind`,
  );
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return {
    total: counts.reduce((sum, one) => sum + (one.kind === (type ?? one.kind) ? one.count : 0), 0),
    counts: Object.fromEntries(counts.map(({ kind, count }) => [kind, count])),
    duplicates: rows.slice(0, limit).map((row) => duplicateOf(reader, row)),
    next: last ? `${-last.rank} ${last.a} ${last.b}` : null,
  };
}

/** Newest first, less those whose entities have since gone or been merged after all. */
export function dismissedPairs(reader: Reader, paging: Paging): Dismissals {
  const rows = reader.db.rows<Row & { id: string; position: number }>(sql`
    SELECT * FROM dismissals WHERE ${beforeCursor(paging)}
      AND (SELECT count(*) FROM entities e WHERE e.id IN (a, b)) = 2
    ORDER BY position DESC LIMIT ${paging.limit + 1}`);
  const { items, next } = pageByPosition(rows, paging);
  return {
    dismissals: items.map(({ id, a, b }) => {
      const { at, authors, summary } = reader.change(id)!;
      return { id, at, by: authors[0]!, summary, entities: [a, b].map((e) => sideOf(reader, e)) };
    }),
    next,
  };
}

export function unconfirmed(reader: Reader, { limit, cursor }: Paging): Unconfirmed {
  const provisional = selectMembers(
    reader.db,
    sql`SELECT n FROM likeness_keys WHERE key = ${UNCONFIRMED}`,
  );
  const { total, results, next } = list(reader, provisional, { limit, cursor });
  const entities = results.map(({ id }) => ({
    ...sideOf(reader, id),
    qualifier: provisionalQualifiers(reader.required(id)).join(' : '),
  }));
  return { total, entities, next };
}
