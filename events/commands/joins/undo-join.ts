// Undoes one of the joins that an import made, and leaves the others standing.
import type { SourceRecord } from '../../schemas/events.ts';
import type { JoinKey } from '../../schemas/requests.ts';
import type { CatalogView } from '../../state/view.ts';
import type { Decision, NewId } from '../decision.ts';
import { separate } from '../separate.ts';
import { unjoinEdition } from './own-edition.ts';
import { NameUndoing, type NameEvidence } from './own-name.ts';
import { Unjoining } from './unjoining.ts';

/** What the log holds that bears on a join. */
export interface JoinSources {
  /** The edition's bibliographic records. */
  records: readonly SourceRecord[];
  /** For an edition, the holdings records and instalments that have its copies. */
  carriers?: readonly SourceRecord[];
  name?: NameEvidence;
}

/** The join must be one that stands on the manifestation `entity`. */
export function undoJoin(
  view: CatalogView,
  { entity, kind, record: id, field }: JoinKey & { entity: string },
  { records, carriers = [], name }: JoinSources,
  newId: NewId,
): Decision {
  const change = new Unjoining(view, entity, records, newId);
  const record = change.records.find((one) => one.id === id)!;
  const { work, expression } = change.levels();
  switch (kind) {
    case 'edition':
      unjoinEdition(change, record, carriers);
      break;
    case 'work':
      change.apply(separate(view, { entity, keepCreator: true }, records, newId).events);
      change.followEdition();
      break;
    case 'expression':
      change.dismiss(expression!.id, change.reexpress(expression!, work!.id));
      change.followEdition();
      break;
    case 'name': {
      const join = record.grouping.names!.find((one) => one.field === field)!;
      new NameUndoing(change, record, join, name!).undo();
    }
  }
  if (kind !== 'edition') change.relog();
  return { kind: 'split', undoesJoin: kind, events: change.events };
}
