// The ids that an export covers, in batches, yielding to the event loop between them.
import { setImmediate } from 'node:timers/promises';
import { AUTHORITY_TYPES } from '../../../formats/marc/write/authority.ts';
import type { RecordKind } from '../../../formats/marc/write/revise/index.ts';
import type { Reader } from '../../../projections/queries/reader.ts';
import {
  headingsUsedBy,
  idsAfter,
  manifestationsUnder,
} from '../../../projections/queries/exported.ts';
import { anyLimit } from '../../../projections/sets/limits.ts';
import { descriptionsUnder } from '../../../projections/queries/linked.ts';
import { search, type Search } from '../../../projections/queries/search.ts';
import { ENTITY_TYPES, type EntityType } from '../../../rules/entity.ts';
import type { ReadableCatalog } from './records.ts';

/** With neither, the whole catalog. */
export interface ExportScope {
  entity?: string | undefined;
  search?: Omit<Search, 'limit' | 'cursor'> | undefined;
}

/** Few enough that a request never waits long for its turn. */
const AT_ONCE = 10;
const HITS_AT_ONCE = 500;

const TYPES: Record<RecordKind, readonly EntityType[]> = {
  bibliographic: ['manifestation'],
  // A class number has a record only if one was imported for it.
  authority: [...AUTHORITY_TYPES, 'expression', 'discipline'],
  holdings: ['manifestation', 'item'],
};

async function* inBatches(ids: readonly string[]): AsyncGenerator<string[], void, void> {
  for (let at = 0; at < ids.length; at += AT_ONCE) {
    yield ids.slice(at, at + AT_ONCE);
    await setImmediate();
  }
}

async function* everything(
  catalog: ReadableCatalog,
  types: readonly EntityType[],
): AsyncGenerator<string[], void, void> {
  for (let after: string | undefined = ''; after !== undefined;) {
    const from: string = after;
    const ids = catalog.read(({ db }) => idsAfter(db, types, from, HITS_AT_ONCE));
    yield* inBatches(ids);
    after = ids.at(-1);
  }
}

async function* hitsOf(
  catalog: ReadableCatalog,
  scope: ExportScope,
): AsyncGenerator<string[], void, void> {
  const { entity, search: query } = scope;
  if (!query) return yield [entity!];
  for (let next: string | null = '0'; next !== null;) {
    const asked: Search = {
      ...query,
      within: entity ?? query.within,
      limit: HITS_AT_ONCE,
      cursor: next,
    };
    const page = catalog.read((reader) => search(reader, asked));
    yield* inBatches(page.results.map(({ id }) => id));
    next = page.next;
  }
}

/** Refuses a scope that names no entity, before anything has been written. */
export function checkScope(catalog: ReadableCatalog, { entity, search: query }: ExportScope): void {
  for (const id of [entity, query?.within])
    if (id !== undefined) catalog.read((reader) => reader.required(id));
}

export async function* selected(
  catalog: ReadableCatalog,
  kind: RecordKind,
  scope: ExportScope,
): AsyncGenerator<string[], void, void> {
  if (scope.entity === undefined && !scope.search) return yield* everything(catalog, TYPES[kind]);
  const ids = new Set<string>();
  const take = (find: (reader: Reader) => string[]): void => {
    for (const id of catalog.read(find)) ids.add(id);
  };
  for await (const hits of hitsOf(catalog, scope)) {
    take((reader) => hits.flatMap((id) => manifestationsUnder(reader, id, scope.search)));
    if (kind === 'authority') take(() => hits);
  }
  const companions = (reader: Reader, id: string): string[] =>
    kind === 'authority' ? headingsUsedBy(reader, id) : reader.linkers(id, ['manifestation']);
  if (kind !== 'bibliographic') {
    for await (const some of inBatches([...ids]))
      take((reader) => some.flatMap((id) => companions(reader, id)));
  }
  // A merged id comes in beside its survivor's.
  for await (const some of inBatches([...ids].sort())) {
    yield catalog.read((reader) => some.filter((id) => reader.entity(id)?.id === id));
  }
}

/** Entities of every type: those in the scope, the levels around them, and the headings they use. */
export async function* selectedEntities(
  catalog: ReadableCatalog,
  scope: ExportScope,
): AsyncGenerator<string[], void, void> {
  if (scope.entity === undefined && !scope.search) return yield* everything(catalog, ENTITY_TYPES);
  const ids = new Set<string>();
  const take = (some: string[], find: (reader: Reader, id: string) => string[]): void => {
    const found = catalog.read((reader) => some.flatMap((id) => find(reader, id)));
    for (const id of found) ids.add(id);
  };
  const limits = scope.search && anyLimit(scope.search) ? scope.search : undefined;
  const under = (reader: Reader, id: string): string[] =>
    limits
      ? manifestationsUnder(reader, id, limits).flatMap((one) => [
          one,
          ...descriptionsUnder(reader, one),
        ])
      : descriptionsUnder(reader, id);
  for await (const hits of hitsOf(catalog, scope))
    take(hits, (reader, id) => [id, ...under(reader, id)]);
  for await (const some of inBatches([...ids])) take(some, headingsUsedBy);
  yield* inBatches([...ids].sort());
}
