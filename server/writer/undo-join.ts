// Reads from the log what undoing a join needs, and runs the command.
import type { Decision } from '../../events/commands/decision.ts';
import { undoJoin, type JoinSources } from '../../events/commands/joins/undo-join.ts';
import { embodiedBy } from '../../events/commands/move-edition.ts';
import { requireEntity } from '../../events/commands/preconditions.ts';
import { newId } from '../../events/ids.ts';
import { Refusal } from '../../events/refusal.ts';
import type { SourceRecord } from '../../events/schemas/events.ts';
import type { JoinKey } from '../../events/schemas/requests.ts';
import { membersOf } from '../../events/state/merged.ts';
import type { Store } from '../../events/store/store.ts';
import type { Join } from '../../projections/answers/joins.ts';
import { manifestationsUnder } from '../../projections/queries/exported.ts';
import { joinsOf } from '../../projections/queries/joins.ts';
import type { Reader } from '../../projections/queries/reader.ts';
import { formsJoinedTo } from '../../projections/views/records.ts';
import { parentsOf } from '../../rules/elements/index.ts';
import type { Entity } from '../../rules/entity.ts';
import { sourceRecords } from '../catalog/source-records.ts';

async function nameEvidence(
  store: Store,
  reader: Reader,
  { edition, record, join }: { edition: Entity; record: SourceRecord; join: Join },
): Promise<JoinSources['name']> {
  // A server starts sooner without the mapping.
  const { fieldsOf } = await import('../../formats/marc/mapping/field.ts');
  const { nameIn } = await import('../../formats/marc/mapping/names.ts');
  const field = fieldsOf(record.marc).find(({ index }) => index === join.field);
  const given = field && nameIn(field);
  if (!given) throw new Refusal('invalid', `No name can be read from the record’s ${join.tag}.`);
  const { work } = embodiedBy(reader, parentsOf(edition)[0]);
  const around = work ? [work.id, ...manifestationsUnder(reader, work.id)] : [];
  const notes = around.filter((id) => id !== edition.id).flatMap((id) => reader.recordsOf(id));
  const forms = formsJoinedTo(reader.db, membersOf(reader, join.to.id));
  return {
    given,
    neighbours: await sourceRecords(
      store,
      notes.sort((a, b) => a.position - b.position),
    ),
    formIsShared: forms.some(({ form, records }) => form === join.form && records > 1),
  };
}

export async function decideUndoJoin(
  store: Store,
  reader: Reader,
  request: JoinKey & { entity: string },
): Promise<Decision> {
  const edition = requireEntity(reader, request.entity);
  const notes = reader.recordsOf(edition.id);
  const records = await sourceRecords(
    store,
    notes.filter(({ kind }) => !kind),
  );
  const join = joinsOf(reader, edition, records).find(
    ({ kind, record, field }) =>
      kind === request.kind && record === request.record && field === request.field,
  );
  if (!join) {
    throw new Refusal('conflict', 'There is no such join here. It may have been undone already.');
  }
  const sources: JoinSources = { records };
  if (join.kind === 'name') {
    const record = records.find(({ id }) => id === join.record)!;
    sources.name = await nameEvidence(store, reader, { edition, record, join });
  } else if (join.kind === 'edition') {
    const items = reader.linkers(edition.id, ['manifestation']);
    const all = [...notes, ...items.flatMap((id) => reader.recordsOf(id))];
    sources.carriers = await sourceRecords(
      store,
      all.filter(({ kind }) => kind),
    );
  }
  return undoJoin(reader, request, sources, newId);
}
