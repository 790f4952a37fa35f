import { inOrder, sameStatement, type Entity, type Lookup } from '../../rules/entity.ts';
import { HeadingCycle } from '../../rules/headings/index.ts';
import { asLogged } from '../state/as-logged.ts';
import { byId, difference } from '../state/evolve.ts';
import { Refusal } from '../refusal.ts';
import type { CatalogEvent, SourceRecord } from '../schemas/events.ts';
import type { CatalogState, CatalogView, RecordMetadata } from '../state/view.ts';
import type { Decision, NewId } from './decision.ts';
import { keepingFormerHeading, renames, withoutPresentHeading } from './former-heading.ts';

export interface Edit {
  /** The entity as its editors found it, or undefined for a new one. */
  base?: Entity | undefined;
  /** The entity as they left it. */
  edited: Entity;
}

export interface Edits {
  edits: readonly Edit[];
  /** Whether a heading that an edit replaces stays as a variant. */
  keepVariant: boolean;
  /** The outside record that the edits were copied from, which is logged with them. */
  record?: SourceRecord | undefined;
}

/** Today's entity with what its editors changed, and whatever else has changed since. */
function applied(current: Entity | undefined, { base, edited }: Edit): Entity {
  if (base && !current) throw new Refusal('conflict', 'This entity has been deleted meanwhile.');
  if (current && current.id !== edited.id) {
    throw new Refusal('conflict', 'This entity has been merged into another meanwhile.');
  }
  const [found, left] = [byId(base?.statements), byId(edited.statements)];
  const result = byId(current?.statements);
  for (const id of new Set([...found.keys(), ...left.keys()])) {
    const [old, wanted, now] = [found.get(id), left.get(id), result.get(id)];
    if (sameStatement(old, wanted)) continue;
    if (!sameStatement(now, old) && !sameStatement(now, wanted)) {
      throw new Refusal('conflict', 'Someone has changed the same statement meanwhile.');
    }
    if (wanted) result.set(id, wanted);
    else result.delete(id);
  }
  const type = current?.type ?? edited.type;
  return { id: edited.id, type, statements: inOrder([...result.values()]) };
}

/** The catalog's own record of that number. With no source, a number could be anyone's. */
export function heldAlready(
  view: CatalogView,
  { source, controlNumber, digest }: Pick<SourceRecord, 'source' | 'controlNumber' | 'digest'>,
): RecordMetadata | undefined {
  return view
    .records(source, controlNumber ?? digest)
    .find((held) => source !== '' || held.digest === digest);
}

/** A copied record is logged with its new edition, and points only at what was kept of it. */
function logging(view: CatalogView, record: SourceRecord, lookup: Lookup): CatalogEvent[] {
  if (view.entity(record.entity) || !lookup(record.entity)) return [];
  if (heldAlready(view, record)) {
    throw new Refusal(
      'conflict',
      'Someone has brought in this very record meanwhile. Add a copy to its edition.',
    );
  }
  const isKept = ({ entity }: { entity: string }): boolean => !!lookup(entity);
  const { keys, names, reason } = record.grouping;
  const grouping = { reason, keys: keys.filter(isKept), names: names?.filter(isKept) };
  return [
    {
      type: 'record-imported',
      version: 1,
      record: { ...record, supplied: record.supplied.filter(isKept), grouping },
    },
  ];
}

const lookupWith =
  (view: CatalogState, results: readonly Entity[]): Lookup =>
  (id) =>
    view.entity(id) ?? results.find((result) => result.id === id);

/** The events that make entities read as given, which may be none. */
export function editEvents(
  view: CatalogState,
  results: readonly Entity[],
  keepVariant: boolean,
  newId: NewId,
): Decision {
  const lookup = lookupWith(view, results);
  let kind: Decision['kind'] = 'edit';
  const events = results.flatMap((result) => {
    const current = view.entity(result.id);
    if (!current) return result.statements.length > 0 ? difference(undefined, result) : [];
    try {
      if (!renames(current, result, lookup)) return difference(current, result);
      kind = 'rename';
      const renamed = withoutPresentHeading(result, lookup);
      return difference(
        current,
        keepVariant ? keepingFormerHeading(current, renamed, lookup, newId) : renamed,
      );
    } catch (error) {
      // A circle of headings is refused, in words, when the change is admitted.
      if (error instanceof HeadingCycle) return difference(current, result);
      throw error;
    }
  });
  return { kind, events: asLogged(view, events) };
}

/** Makes one change of the edits to any number of entities, new ones among them. */
export function edit(view: CatalogView, input: Edits, newId: NewId): Decision {
  const { edits, keepVariant, record } = input;
  const results = edits
    .filter(({ base, edited }) => difference(base, edited).length > 0)
    .map((one) => applied(view.entity(one.edited.id), one));
  const { kind, events } = editEvents(view, results, keepVariant, newId);
  if (events.length === 0) throw new Refusal('conflict', 'There is nothing new to publish.');
  const logged = record ? logging(view, record, lookupWith(view, results)) : [];
  return { kind, events: [...events, ...logged] };
}
