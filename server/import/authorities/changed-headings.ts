// Finds the headings that an import's authority records have in another form than the catalog.
import { newId } from '../../../events/ids.ts';
import type { RecordMetadata } from '../../../events/state/view.ts';
import { authorityIn } from '../../../formats/marc/mapping/authorities.ts';
import { AUTHORIZED_FORM } from '../../../rules/vocabularies/relators.ts';
import { lapsed, proposalsRaisedFor } from '../../catalog/authority-proposals.ts';
import type { Catalog } from '../../catalog/catalog.ts';
import type { Credit } from '../../catalog/credit.ts';
import { sourceRecords } from '../../catalog/source-records.ts';
import { PendingImport } from '../commit/pending-import.ts';
import type { Report } from '../report.ts';
import type { StagedRecords } from '../staging/staged-records.ts';
import { proposeFollowing, type HeadingChange } from './propose.ts';
import { identityOf, sketchOf } from './sketches.ts';

/** Undefined if the record, or another that describes the same entity, has the catalog's heading. */
async function changeAskedBy(
  catalog: Catalog,
  record: RecordMetadata,
): Promise<HeadingChange | undefined> {
  const view = catalog.view();
  const entity = view.entity(record.entity);
  // The import has added the record's heading as a variant, wherever the catalog has another.
  if (!entity?.statements.some(({ roles }) => roles?.includes(AUTHORIZED_FORM))) return undefined;
  const others = view.recordsOf(entity.id).filter(({ id }) => id !== record.id);
  const [own, ...rest] = (await sourceRecords(catalog.store, [record, ...others])).map(({ marc }) =>
    authorityIn(marc),
  );
  if (!own || own.exported) return undefined;
  const finder = new PendingImport(view, newId);
  const present = finder.identityOf(entity);
  if ([own, ...rest].some((one) => one && identityOf(finder, one.heading) === present))
    return undefined;
  const sketch = sketchOf(finder, own.heading);
  // Of two authority files that differ, each would undo the other's proposal. The first counts.
  const outranked = others.some(({ id, kind }) => kind === 'authority' && id < record.id);
  if (!sketch || outranked) return undefined;
  const successors = [finder.ownerOf(finder.identityOf(sketch)) ?? sketch];
  return { entity: entity.id, successors, cancelled: false };
}

/** A record that has gone back to the catalog's heading no longer asks for anything. */
async function closeOutdated(catalog: Catalog, { authors }: Credit, record: RecordMetadata) {
  const view = catalog.view();
  const outdated = proposalsRaisedFor(view, record.entity).filter(
    ({ id, state }) => state === 'open' && view.change(id)!.position < record.position,
  );
  if (outdated.length === 0 || view.recordsOf(record.entity).length > 1) return;
  const summary = 'Its authority record has the catalog’s heading again';
  await catalog.commit({ authors, summary }, () => ({
    kind: 'review',
    events: outdated.map(lapsed),
  }));
}

/** It looks at the unchanged records too, so that an import which was cut short is made good. */
export async function proposeChangedHeadings(run: {
  catalog: Catalog;
  credit: Credit;
  staged: StagedRecords;
  report: Report;
}): Promise<void> {
  const { catalog, credit, staged, report } = run;
  for (const { source, number } of staged.authoritiesMet()) {
    const records = catalog.view().records(source, number);
    for (const record of records.filter(({ kind }) => kind === 'authority')) {
      const change = await changeAskedBy(catalog, record);
      if (!change) await closeOutdated(catalog, credit, record);
      else if (await proposeFollowing(catalog, credit, change)) report.proposals++;
    }
  }
}
