// An imported record, and what has become of each statement that it supplied.
import { areRivals } from '../../../../rules/statements/equivalence.ts';
import { fingerprint, type Entity, type Lookup, type Statement } from '../../../../rules/entity.ts';
import { describe, identify, kindOf } from '../../mapping/describe.ts';
import type { MarcRecord } from '../../record.ts';
import type { ExportedStatement } from '../fields/statements.ts';
import { inUniformTitle } from '../fields/work-entry.ts';

/** What is needed of a record in the log. */
export interface LoggedRecord {
  marc: MarcRecord;
  entity: string;
  supplied: {
    entity: string;
    statement: string;
    field?: number;
    subfields?: number[];
    /** For what came in a later change than the record. */
    received?: Lookup;
  }[];
  grouping?: { names?: { field: number; entity: string }[] };
}

/** The states of the catalog that tell a cataloger's edit from what a record came with. */
export interface CatalogStates {
  now: Lookup;
  /** When this version of the record was imported. */
  received: Lookup;
  /** With today's merges and no edit. An edit may be older than a record's latest version. */
  unedited: Lookup;
  /** As imports alone would have left it, with their own merges and nobody else's. */
  imported: Lookup;
  /** With no edit and no merge, so with the statements that merges hide. */
  unmerged: Lookup;
  /** The ids of the statements that people have added to an entity. */
  added(id: string): ReadonlySet<string>;
  /** The ids of its statements that people have ever changed. */
  changed(id: string): ReadonlySet<string>;
  /** The entities that people have merged into this one. */
  merged(id: string): readonly string[];
}

export interface Provenance {
  /** The entity that took the statement. */
  holder: Entity;
  was: Statement;
  /** Undefined if a person has removed it. */
  is: Statement | undefined;
  field: number | undefined;
  subfields: number[];
  /** It has been edited, and the record no longer has the field that it came from. */
  homeless?: boolean;
}

const find = (entity: Entity | undefined, id: string): Statement | undefined =>
  entity?.statements.find((one) => one.id === id);

const differ = (a: Statement | undefined, b: Statement | undefined): boolean =>
  a !== b && (a && fingerprint(a)) !== (b && fingerprint(b));

export const isEdited = ({ was, is }: Provenance): boolean => differ(was, is);

function saysTheSame(a: Statement, b: Statement, now: Lookup): boolean {
  const target = ({ target: id }: Statement) => id && now(id)?.id;
  return a.element === b.element && a.text === b.text && target(a) === target(b);
}

/**
 * Finds the field of a statement for which the log names none, because it was edited before a new
 * version of the record changed that field. It matches by the old text or, for an element that
 * cannot repeat, takes whichever field now supplies that element.
 */
function located(
  { marc }: LoggedRecord,
  { type }: Entity,
  was: Statement,
  is: Statement | undefined,
) {
  if (was.text === undefined || kindOf(marc)) return undefined;
  const { work, expression, manifestation, items } = describe(marc, identify(marc));
  const values = [...manifestation, ...items.flat(), ...expression, ...work];
  const own = { work, expression, manifestation, item: items.length === 1 ? items[0] : [] }[
    type as string
  ];
  return (
    values.find((one) => one.element === was.element && one.text === was.text) ??
    (is && own?.find((one) => one.field !== undefined && areRivals(type, one, was)))
  );
}

/** `levels` are the entities that the record now describes, to which a statement may have moved. */
export function provenancesOf(
  source: LoggedRecord,
  states: CatalogStates,
  levels: readonly Entity[],
): Provenance[] {
  const { now, received, unedited } = states;
  return source.supplied.flatMap((entry) => {
    const current = now(entry.entity);
    const holder = (entry.received ?? received)(entry.entity) ?? current;
    let is = find(current, entry.statement);
    const earlier = [unedited(entry.entity), holder].flatMap(
      (one) => find(one, entry.statement) ?? [],
    );
    const was = earlier.find((one) => differ(one, is)) ?? is;
    // A field that only implied a statement is not changed with it.
    const inferred = entry.subfields?.length === 0;
    const place = { field: inferred ? undefined : entry.field, subfields: entry.subfields ?? [] };
    // What only an import's merge has hidden stands as it came, though its link may be renamed.
    const hidden = !is && !find(states.imported(entry.entity), entry.statement);
    const own = hidden && current && find(states.unmerged(entry.entity), entry.statement);
    if (holder && own) return { holder, was: own, is: own, ...place };
    if (!holder || !was) return [];
    // A regrouping may reword a statement that several records share. That is no edit of theirs.
    if (is && differ(was, is) && !states.changed(entry.entity).has(is.id)) {
      const merged = was.target !== undefined && now(was.target)?.id === is.target;
      return { holder, was: merged ? { ...is, target: was.target } : is, is, ...place };
    }
    if (!is && holder.type !== 'item') {
      const everywhere = [...(current ? [current] : []), ...levels].flatMap(
        (one) => one.statements,
      );
      is = everywhere.find((one) => saysTheSame(one, was, now));
      // What went with a deleted work, or gave way in a merge, is still true of this publication.
      if (!current || !find(unedited(current.id), was.id)) is ??= was;
    }
    if (place.field !== undefined || !differ(was, is)) return { holder, was, is, ...place };
    const placed = inferred ? undefined : located(source, holder, was, is);
    const found = placed?.subfields?.length ? placed : undefined;
    const homeless = !found && is?.text !== undefined && !inUniformTitle(is);
    const given = found ? { ...was, text: found.text } : was;
    return {
      holder,
      was: given,
      is,
      field: found?.field,
      subfields: found?.subfields ?? [],
      homeless,
    };
  });
}

/** Returns a test for the statements that people have added and that the record does not have. */
export function additions(
  provenances: Provenance[],
  unplaced: Provenance[],
  entities: Entity[],
  states: CatalogStates,
) {
  const ids = new Set(
    [...entities, ...provenances.map(({ holder }) => holder)].map(({ id }) => id),
  );
  const added = new Set([...ids].flatMap((id) => [...states.added(id)]));
  return ({ entity, statement }: Pick<ExportedStatement, 'entity' | 'statement'>): boolean => {
    if (unplaced.some(({ is }) => is?.id === statement.id)) return true;
    const held = ({ holder, is }: Provenance): boolean =>
      is !== undefined &&
      (entity.type !== 'item' || holder.id === entity.id) &&
      saysTheSame(is, statement, states.now);
    return added.has(statement.id) && !provenances.some(held);
  };
}
