// The editor's warning that a new or newly named entity may already be in the catalog.
import type { Edit } from '../../events/commands/edit.ts';
import type { Reference } from '../../projections/answers/entities.ts';
import { referenceTo, type Reader } from '../../projections/queries/reader.ts';
import { search } from '../../projections/queries/search.ts';
import { dismissalsOf } from '../../projections/views/dismissals.ts';
import { editionIn, factsUnder } from '../../projections/views/likeness.ts';
import {
  CREATOR_TYPES,
  isOneOf,
  targetsOf,
  textOf,
  textsOf,
  type Entity,
} from '../../rules/entity.ts';
import type { Headings } from '../../rules/headings/index.ts';
import { editionOf } from '../../rules/matching/duplicates/editions.ts';
import { filingsOf } from '../../rules/matching/duplicates/filings.ts';
import type { Match } from '../../rules/matching/duplicates/match.ts';
import { matchesWith } from '../../rules/matching/duplicates/matching.ts';
import { scoreOf } from '../../rules/matching/duplicates/reasons.ts';
import { compareNames, nameProfile } from '../../rules/matching/names/compare.ts';
import { withoutAnyArticle } from '../../rules/text/articles.ts';

const MOST_DUPLICATES = 4;

/** Those that Duplicates would offer beside the entity, the best evidenced first. */
function matched(reader: Reader, entity: Entity, after: Headings): string[] {
  const edition = entity.type === 'manifestation' ? editionOf(entity, after.entity) : undefined;
  const byOther = new Map<string, Match[]>();
  for (const { key, facts = edition } of filingsOf(
    { entity, heading: after.of(entity.id)! },
    after,
  )) {
    if (facts?.id !== entity.id) continue;
    const others = factsUnder(reader.db, key, (id) => editionIn(reader, id));
    for (const match of matchesWith(key, facts, others)) {
      byOther.set(match.b, [...(byOther.get(match.b) ?? []), match]);
    }
  }
  return [...byOther]
    .map(([id, matches]) => ({ id, score: scoreOf(matches) }))
    .filter(
      ({ id, score }) =>
        score !== undefined && dismissalsOf(reader.db, [id, entity.id]).length === 0,
    )
    .sort((a, b) => b.score! - a.score!)
    .map(({ id }) => id);
}

function find(
  reader: Reader,
  { type }: Entity,
  q: string,
  index: 'headings' | 'keywords',
): Reference[] {
  const types = isOneOf(CREATOR_TYPES, type) ? [...CREATOR_TYPES] : [type];
  return search(reader, { q, index, type: types, limit: MOST_DUPLICATES + 1 }).results;
}

/** Headings with its words. A draft may be too unfinished for the matcher to know it. */
function worded(reader: Reader, entity: Entity, after: Headings): string[] {
  const { text, identity } = after.of(entity.id)!;
  if (identity === undefined) return [];
  const creator = after.entity(targetsOf(entity, 'principal-creator')[0] ?? '');
  const [surname = ''] = (creator && textOf(creator, 'name')?.split(',')) ?? [];
  const own = textOf(entity, 'title') ?? textOf(entity, 'name') ?? text;
  const isAnother = ({ type, heading }: Reference): boolean =>
    type === 'person' &&
    entity.type === type &&
    compareNames(nameProfile(type, text), nameProfile(type, heading)) === 'conflicting';
  const found = find(reader, entity, `${surname} ${withoutAnyArticle(own)}`, 'headings');
  return [
    ...reader.owners(identity),
    ...found.filter((one) => !isAnother(one)).map(({ id }) => id),
  ];
}

function numbered(reader: Reader, { base, edited }: Edit): string[] {
  const numbers = (entity?: Entity): string[] => (entity ? textsOf(entity, 'isbn', 'barcode') : []);
  return numbers(edited)
    .filter((number) => number.length > 4 && !numbers(base).includes(number))
    .flatMap((number) => find(reader, edited, `"${number}"`, 'keywords').map(({ id }) => id));
}

/** Whether the draft makes the entity, or alters what it is known by. */
function identifies(reader: Reader, { base, edited }: Edit, after: Headings): boolean {
  if (!base || reader.of(edited.id)?.key !== after.of(edited.id)!.key) return true;
  const profile = (one: Entity): string => JSON.stringify(editionOf(one, after.entity).profiles);
  return edited.type === 'manifestation' && profile(base) !== profile(edited);
}

export function duplicatesOf(reader: Reader, edit: Edit, after: Headings): Reference[] {
  const { edited } = edit;
  const named = identifies(reader, edit, after);
  const ids = new Set([
    ...(named ? matched(reader, edited, after).slice(0, MOST_DUPLICATES - 1) : []),
    ...numbered(reader, edit),
    ...(named ? worded(reader, edited, after) : []),
  ]);
  ids.delete(edited.id);
  return [...ids]
    .slice(0, MOST_DUPLICATES)
    .map((id) => referenceTo(reader.required(id), reader.headings));
}
