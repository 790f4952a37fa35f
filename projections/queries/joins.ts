// The joins that imports made and that still stand, each with its reason.
import { contentsOf, linksOf } from '../../events/commands/joins/name-links.ts';
import { joinedTo } from '../../events/commands/joins/own-edition.ts';
import { BY_DECISION } from '../../events/commands/joins/unjoining.ts';
import { embodiedBy } from '../../events/commands/move-edition.ts';
import type { SourceRecord } from '../../events/schemas/events.ts';
import { membersOf } from '../../events/state/merged.ts';
import type { LoggedState } from '../../events/state/view.ts';
import { parentsOf } from '../../rules/elements/index.ts';
import { statementsOf, type Entity } from '../../rules/entity.ts';
import type { Join, JoinedForm } from '../answers/joins.ts';
import { formsJoinedTo, loggingsOf } from '../views/records.ts';
import { manifestationsUnder } from './exported.ts';
import { referenceTo, type Reader } from './reader.ts';

type Level = 'work' | 'expression';
type Found = Omit<Join, 'record' | 'source' | 'controlNumber' | 'to'> & { to: Entity };

/** Where the merges of imports alone lead from an id. */
function joinedInto(view: LoggedState, id: string): string {
  const merger = view.mergerOf(id);
  return merger?.reason ? joinedInto(view, merger.into) : id;
}

/** The works or expressions that imports put a record under, the principal one first. */
function importedUnder(
  reader: Reader,
  record: { id: string; digest: string; entity: string },
  level: Level,
) {
  const position = loggingsOf(reader.db, record).find((one) => {
    const change = reader.changeAt(one)!;
    return change.kind === 'import' && !reader.activeRevert(change.id);
  });
  const then = position === undefined ? reader : reader.at(position);
  const manifestation = then.entity(record.entity);
  return (manifestation ? parentsOf(manifestation) : [])
    .flatMap((target) => embodiedBy(then, target)[level] ?? [])
    .map(({ id }) => joinedInto(reader, id));
}

/** The edition's work or expression, if an import put the record there with another edition's. */
function sharedLevel(reader: Reader, edition: Entity, record: SourceRecord, level: Level) {
  const now = embodiedBy(reader, parentsOf(edition)[0])[level];
  const [imported] = importedUnder(reader, record, level);
  if (!now || !imported || reader.entity(imported)?.id !== now.id) return undefined;
  const isJoined = (other: string): boolean => {
    const records = reader.recordsOf(other).filter(({ kind }) => !kind);
    if (records.length === 0) return imported === now.id;
    return records.some((one) => importedUnder(reader, one, level).includes(imported));
  };
  const others = manifestationsUnder(reader, now.id).filter((id) => id !== edition.id);
  return others.some(isJoined) ? now : undefined;
}

function expressionReason(expression: Entity): string {
  const traits = Object.entries({
    language: 'language',
    content: 'kind of content',
    contributor: 'contributors',
  })
    .filter(([element]) => statementsOf(expression, element).length > 0)
    .map(([, words]) => words);
  return `the same ${new Intl.ListFormat('en-GB').format(['work', ...traits])}`;
}

function levelJoins(reader: Reader, edition: Entity, record: SourceRecord): Found[] {
  const { reason } = record.grouping;
  const work = !reason.startsWith(BY_DECISION) && sharedLevel(reader, edition, record, 'work');
  const expression = sharedLevel(reader, edition, record, 'expression');
  const found: Found[] = work ? [{ kind: 'work', to: work, reason }] : [];
  if (expression)
    found.push({ kind: 'expression', to: expression, reason: expressionReason(expression) });
  return found;
}

function editionJoins(reader: Reader, edition: Entity, { entity }: SourceRecord): Found[] {
  // With two records there is one join. With more, the first may be the one that does not belong.
  const [first, second] = entity === edition.id ? joinedTo(reader, entity) : [];
  const reason = reader.mergerOf(second ? first! : entity)?.reason;
  return reason ? [{ kind: 'edition', to: edition, reason }] : [];
}

function nameJoins(reader: Reader, record: SourceRecord): Found[] {
  return (record.grouping.names ?? []).flatMap((join): Found[] => {
    const { field, form, reason } = join;
    const to = reader.entity(join.entity);
    const linked = [linksOf, contentsOf].some((find) => find(reader, record, join).length > 0);
    if (!to || !linked || reader.of(to.id)!.text === form) return [];
    return [{ kind: 'name', field, tag: record.marc.fields[field]?.tag, form, to, reason }];
  });
}

/** `records` are the manifestation's bibliographic ones. Its work and expression are given once. */
export function joinsOf(reader: Reader, edition: Entity, records: readonly SourceRecord[]): Join[] {
  const each = (find: (record: SourceRecord) => Found[]): Join[] =>
    records.flatMap((record) =>
      find(record).map(({ to, ...found }) => ({
        ...found,
        record: record.id,
        source: record.source,
        controlNumber: record.controlNumber,
        to: referenceTo(to, reader.headings),
      })),
    );
  const levels = each((record) => levelJoins(reader, edition, record));
  return [
    ...each((record) => editionJoins(reader, edition, record)),
    ...['work', 'expression'].flatMap((level) => levels.find(({ kind }) => kind === level) ?? []),
    ...each((record) => nameJoins(reader, record)),
  ];
}

export function formsTakenFor(reader: Reader, name: string): JoinedForm[] {
  return formsJoinedTo(reader.db, membersOf(reader, name)).flatMap(({ record, ...counted }) => {
    const example = reader.entity(reader.record(record)!.entity);
    if (!example || counted.form === reader.of(name)!.text) return [];
    return { ...counted, example: referenceTo(example, reader.headings) };
  });
}
