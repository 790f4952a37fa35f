// What importing one record would do, for a draft to start from. Nothing is written.
import { Readable } from 'node:stream';
import { heldAlready, type Edit } from '../../events/commands/edit.ts';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import type { SourceRecord } from '../../events/schemas/events.ts';
import { evolveAll, isEntityEvent, isMergeEvent } from '../../events/state/evolve.ts';
import { authorityIn } from '../../formats/marc/mapping/authorities.ts';
import { identify, kindOf } from '../../formats/marc/mapping/describe.ts';
import type { MarcRecord } from '../../formats/marc/record.ts';
import { inScratchFolder } from '../../projections/database/scratch.ts';
import type { Snapshot } from '../../projections/state/snapshot.ts';
import { referenceTo } from '../../projections/queries/reader.ts';
import type { Entity } from '../../rules/entity.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { importRecords } from './commit/build-change.ts';
import { importContext } from './commit/context.ts';
import { CatalogLookup } from './match/catalog-lookup.ts';
import { Matches } from './match/match-records.ts';
import { asMarcJson } from './read/as-marc-json.ts';
import { readFiles } from './read/read-files.ts';
import { Report } from './report.ts';
import { Arrivals } from './staging/arrivals.ts';
import { StagedRecords } from './staging/staged-records.ts';

export interface Rehearsed {
  record: SourceRecord;
  /** The entities that it would make, and those of the catalog that it would add to. */
  edits: Edit[];
  /** The edition of the catalog that the import would have merged it into. */
  sameAs?: string | undefined;
}

function refuseHeld(catalog: Catalog, marc: MarcRecord, source: string | undefined): void {
  const identity = identify(marc, source);
  catalog.read((reader) => {
    const held = heldAlready(reader, identity);
    const edition = held && reader.entity(held.entity);
    if (!edition) return;
    const entity = referenceTo(edition, reader.headings);
    throw new Refusal('conflict', 'The catalog has this very record. Add a copy to its edition.', {
      entity,
    });
  });
}

function editsFrom(view: Snapshot, events: ReturnType<typeof importRecords>['events']): Edit[] {
  const own = events.filter(isEntityEvent).filter((event) => !isMergeEvent(event));
  return [...new Set(own.map(({ entity }) => entity))].flatMap((id) => {
    const found = view.entity(id);
    // What it would add to a record that is merged into another is left out.
    if (found && found.id !== id) return [];
    const base: Entity | undefined = found && {
      id,
      type: found.type,
      statements: found.statements,
    };
    const { type, statements } = evolveAll(
      base,
      own.filter(({ entity }) => entity === id),
    )!;
    return { base, edited: { id, type, statements } };
  });
}

/** `source` is for a record that does not say which library it is from. */
export function rehearseRecord(
  catalog: Catalog,
  { marc, source }: { marc: MarcRecord; source?: string },
): Promise<Rehearsed> {
  return inScratchFolder(catalog.location.data, async (folder) => {
    const [staged, report] = [new StagedRecords(folder), new Report()];
    try {
      const authority = kindOf(marc) === 'authority' ? authorityIn(marc) : undefined;
      const named = identify(marc).source ? undefined : source;
      if (!authority) refuseHeld(catalog, marc, named);
      const file = {
        name: 'The record',
        open: () => Readable.from([Buffer.from(asMarcJson(marc))]),
      };
      await readFiles(
        [file],
        { catalog, staged, arrivals: new Arrivals(staged.db), report, source: named },
        false,
      );
      return await catalog.runExclusive(async () => {
        const matches = new Matches(staged, new CatalogLookup(catalog.projections.db));
        await matches.match();
        const [one] = authority ? staged.ofKind('authority') : matches.inOrder();
        if (!one)
          throw new Refusal(
            'invalid',
            report.problems[0]?.message ?? 'The catalog has this record already.',
          );
        const view = catalog.view();
        const content = () => authority ?? matches.of(one);
        const { events } = importRecords(importContext(view, matches, newId), [
          { record: one.record, content },
        ]);
        const { record } = events.find((event) => event.type === 'record-imported')!;
        return { record, edits: editsFrom(view, events), sameAs: events.find(isMergeEvent)?.into };
      });
    } finally {
      staged.close();
    }
  });
}
