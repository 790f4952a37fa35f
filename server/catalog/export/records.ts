// The MARC records of one entity, as every export and harvest gives them.
import type { SourceRecord } from '../../../events/schemas/events.ts';
import type { Store } from '../../../events/store/store.ts';
import type { RecordMetadata } from '../../../events/state/view.ts';
import type { MarcRecord } from '../../../formats/marc/record.ts';
import { AUTHORITY_TYPES, authorityRecord } from '../../../formats/marc/write/authority.ts';
import { bibliographicRecord } from '../../../formats/marc/write/bibliographic.ts';
import { levelsOf, type Levels } from '../../../formats/marc/write/levels.ts';
import { cameAsVariant, revisedAuthority } from '../../../formats/marc/write/revise/authority.ts';
import { revisedBibliographic, revisedHoldings } from '../../../formats/marc/write/revise/index.ts';
import { withInstalments } from '../../../formats/marc/write/revise/instalments.ts';
import type { CatalogStates } from '../../../formats/marc/write/revise/source.ts';
import { ManualEdits } from '../../../projections/queries/manual-edits.ts';
import { manifestationsUnder } from '../../../projections/queries/exported.ts';
import type { Reader } from '../../../projections/queries/reader.ts';
import { checkpointOf } from '../../../projections/views/checkpoint.ts';
import { targetsOf, type Entity } from '../../../rules/entity.ts';
import { sourceRecord } from '../source-records.ts';
import { visibilityOf } from '../../../projections/queries/visibility.ts';

/** All that an export needs. A `Catalog` is one, as are a running server's services. */
export interface ReadableCatalog {
  store: Store;
  read<Result>(query: (reader: Reader) => Result): Result;
}

type Sourced = SourceRecord & Pick<RecordMetadata, 'position'>;
type Writing<Result> = (
  reader: Reader,
  edits: ManualEdits,
  id: string,
  sources: Sourced[],
) => Result[];

function statesFor(reader: Reader, edits: ManualEdits, source: Sourced): CatalogStates {
  const { unedited, imported, unmerged, added, changed, merged } = edits;
  const received = edits.received(source);
  return { now: reader.entity, received, unedited, imported, unmerged, added, changed, merged };
}

export function levelsFor(reader: Reader, id: string): Levels | undefined {
  const manifestation = reader.entity(id);
  if (manifestation?.type !== 'manifestation') return undefined;
  return levelsOf(manifestation, reader.below(manifestation), reader.entity);
}

const continues = (instalment: Sourced, { entity, source }: Sourced): boolean =>
  instalment.entity === entity && instalment.source === source;

const bibliographic: Writing<MarcRecord> = (reader, edits, id, sources) => {
  const levels = levelsFor(reader, id);
  if (!levels) return [];
  const instalments = sources.flatMap((one) =>
    one.kind === 'copies' ? { ...one, received: edits.received(one) } : [],
  );
  const imported = sources
    .filter(({ kind }) => !kind)
    .map((one) =>
      withInstalments(
        one,
        instalments.filter((other) => continues(other, one)),
      ),
    );
  if (imported.length === 0) {
    const titles = levels.chain.filter(({ type }) => type === 'serial-title');
    const later = titles.flatMap((one) => reader.linkers(one.id, ['continues']));
    return [
      bibliographicRecord(
        levels,
        edits.entered(id),
        later.map((one) => reader.entity(one)!),
      ),
    ];
  }
  // A copy that came in a holdings record, or in another record, goes out in that one. One that a
  // person added goes out once, with the record of the manifestation that it was added to.
  const typed = levels.items.filter((item) => !edits.unedited(item.id)?.statements.length);
  const carrierOf = (item: Entity): Sourced | undefined => {
    const [owner] = targetsOf(reader.logged(item.id)!, 'manifestation');
    return imported.find(({ entity }) => entity === owner) ?? imported[0];
  };
  return imported.map((one) => {
    const added = typed.filter((item) => carrierOf(item) === one);
    return revisedBibliographic(one, levels, statesFor(reader, edits, one), added);
  });
};

/** An expression that no bibliographic record would carry. */
const isUnembodied = (reader: Reader, { id, type }: Entity): boolean =>
  type === 'expression' &&
  reader.linkers(id, ['embodies']).length === 0 &&
  manifestationsUnder(reader, id).length === 0;

const authority: Writing<MarcRecord> = (reader, edits, id, sources) => {
  const entity = reader.entity(id);
  if (!entity) return [];
  const imported = sources.filter(({ kind }) => kind === 'authority');
  if (imported.length > 0) {
    const headed = imported.some((one) => !cameAsVariant(one, statesFor(reader, edits, one)));
    return imported.map((one) =>
      revisedAuthority(one, entity, statesFor(reader, edits, one), headed),
    );
  }
  if (!AUTHORITY_TYPES.includes(entity.type) && !isUnembodied(reader, entity)) return [];
  return [authorityRecord(entity, reader.entity, edits.entered(id)) ?? []].flat();
};

const holdings: Writing<MarcRecord> = (reader, edits, _id, sources) =>
  sources
    .filter(({ kind }) => kind === 'holdings')
    .flatMap((one) => revisedHoldings(one, statesFor(reader, edits, one)) ?? []);

const WRITINGS = { bibliographic, authority, holdings };

const MOST_REMEMBERED = 1000;

/** Keeps what one batch of an export has read for the next, which may well be of the same large work. */
export class ExportMemory {
  private held: { state: string; reader: Reader; edits: ManualEdits } | undefined;
  private records = 0;

  recall(reader: Reader, records: number): { reader: Reader; edits: ManualEdits } {
    const state = JSON.stringify(checkpointOf(reader.db));
    if (this.held?.state !== state || this.records > MOST_REMEMBERED)
      [this.held, this.records] = [{ state, reader, edits: new ManualEdits(reader) }, 0];
    this.records += records;
    return this.held;
  }
}

/** The records of a few entities, each from one state of the catalog. */
export async function recordsFor(
  catalog: ReadableCatalog,
  kind: keyof typeof WRITINGS,
  ids: readonly string[],
  memory = new ExportMemory(),
): Promise<MarcRecord[]> {
  const notesIn = (reader: Reader): RecordMetadata[][] => ids.map((id) => reader.recordsOf(id));
  const whole = async (note: RecordMetadata): Promise<Sourced> => ({
    ...(await sourceRecord(catalog.store, note)),
    position: note.position,
  });
  for (;;) {
    const notes = catalog.read(notesIn);
    const sources: Sourced[][] = [];
    for (const own of notes) sources.push(await Promise.all(own.map(whole)));
    const records = catalog.read((fresh) => {
      // The log is read outside the transaction, so an import may have landed meanwhile.
      if (JSON.stringify(notesIn(fresh)) !== JSON.stringify(notes)) return undefined;
      const { reader, edits } = memory.recall(fresh, ids.length);
      const visibility = visibilityOf(reader);
      const shown = (one: Sourced): Sourced => ({ ...one, ...visibility.recordInPlace(one) });
      // Private fields go last, since revising finds each field by its place.
      return ids
        .flatMap((id, i) => WRITINGS[kind](reader, edits, id, sources[i]!.map(shown)))
        .map((record) => visibility.marc(record));
    });
    if (records) return records;
  }
}

/** One record, unless manifestations from several imported records have been merged into this one. */
export function recordsOfManifestation(
  catalog: ReadableCatalog,
  id: string,
): Promise<MarcRecord[]> {
  return recordsFor(catalog, 'bibliographic', [id]);
}
