// An imported record as it goes out: all that it came with, but for edits and current headings.
import { targetsOf, type Entity, type Lookup } from '../../../../rules/entity.ts';
import type { MarcRecord } from '../../record.ts';
import { isAccessPoint } from '../fields/access-points.ts';
import { fieldFor, exportedStatementsOf, exportedCopyStatementsOf } from '../fields/statements.ts';
import { insertInOrder } from '../fields/subfields.ts';
import { idFields, isOwnIdField } from '../fields/work-entry.ts';
import { levelsOf, type Levels } from '../levels.ts';
import { RecordBuilder } from '../record-builder.ts';
import { revisedAsMarc21 } from './as-marc21.ts';
import { reviseCodes } from './codes.ts';
import type { Rewrite } from './links.ts';
import { watchNamelessTitles } from './nameless-titles.ts';
import { additions, provenancesOf, type LoggedRecord, type CatalogStates } from './source.ts';
import { reviseSupplied } from './supplied.ts';
import { enterNewContents, joinedNames, reviseMentions, reviseWork } from './works.ts';

export type RecordKind = 'bibliographic' | 'authority' | 'holdings';

const rewriting =
  (lookup: Lookup): Rewrite =>
  ({ holder, is }) =>
    is && fieldFor({ entity: holder, statement: is }, lookup);

/** Everything that the fields which supplied nothing may name. */
function namedBy({ embodied, chain }: Levels, lookup: Lookup): string[] {
  const works = embodied.map(({ work }) => work);
  const linked = chain.flatMap((one) =>
    targetsOf(one, 'creator', 'contributor', 'subject', 'series', 'related-work'),
  );
  const creators = works.flatMap((work) => targetsOf(work, 'principal-creator'));
  return [...new Set([...works.map(({ id }) => id), ...creators, ...linked])].filter(lookup);
}

function withEdits(
  source: LoggedRecord,
  levels: Levels,
  states: CatalogStates,
  addedCopies: readonly Entity[],
): MarcRecord {
  const builder = new RecordBuilder(source.marc);
  const levelsIn = (lookup: Lookup): Levels =>
    levelsOf(lookup(source.entity) ?? levels.manifestation, [], lookup);
  const provenances = provenancesOf(source, states, levels.chain);
  const headings = builder.tagged(/^[1678](00|10|11)$|^[678]30$/);
  const named = headings.some(({ tag }) => tag.startsWith('1'));
  const [received, unedited] = [levelsIn(states.received), levelsIn(states.unedited)];
  const works = received.embodied.map(({ work }) => work.id);
  const nameComposers = watchNamelessTitles(builder, provenances, works, states);
  const { linked, unplaced } = reviseSupplied(builder, provenances, states, rewriting(states.now));
  const unlinked = headings.filter((field) => !linked.has(field) && builder.fields.includes(field));
  const known = unlinked.length > 0 ? namedBy(received, states.received) : [];
  reviseMentions(builder, unlinked, known, states, joinedNames(source));
  reviseWork(builder, levels, received, states, named);
  nameComposers();
  reviseCodes(builder, levels, unedited);
  enterNewContents(builder, levels, unedited);

  const items = levels.items.filter(
    (item) => provenances.some(({ holder }) => holder.id === item.id) || addedCopies.includes(item),
  );
  const isNew = additions(provenances, unplaced, [...levels.chain, ...items], states);
  const isWorkedOn = ({ id }: Entity): boolean => unplaced.length > 0 || states.added(id).size > 0;
  const said = exportedStatementsOf({ ...levels, items }, isWorkedOn);
  builder.say(
    said.filter((one) => one.statement.element !== 'principal-creator' && isNew(one)),
    states.now,
  );
  return builder.record();
}

/** `addedCopies` are those that people have added, and that this record is to carry. */
export function revisedBibliographic(
  source: LoggedRecord,
  levels: Levels,
  states: CatalogStates,
  addedCopies: readonly Entity[],
): MarcRecord {
  const edited = revisedAsMarc21(source, (one) => withEdits(one, levels, states, addedCopies));
  const fields = edited.fields.filter((field) => !isOwnIdField(field));
  for (const field of idFields(levels)) insertInOrder(fields, field, ({ tag }) => tag);
  return { leader: edited.leader, fields };
}

function withCopyEdits(source: LoggedRecord, states: CatalogStates): MarcRecord | undefined {
  const builder = new RecordBuilder(source.marc);
  const provenances = provenancesOf(source, states, []);
  const ids = [source.entity, ...provenances.map(({ holder }) => holder.id)];
  const items = [...new Set(ids.flatMap((id) => states.now(id) ?? []))];
  if (items.length === 0) return undefined;
  const { unplaced } = reviseSupplied(builder, provenances, states, rewriting(states.now));
  const said = items
    .flatMap((item) => exportedCopyStatementsOf(item, item.id === states.now(source.entity)?.id))
    .filter(({ statement }) => !isAccessPoint(statement));
  builder.say(said.filter(additions(provenances, unplaced, items, states)), states.now);
  return builder.record();
}

/** Undefined if every copy that it described has been deleted. */
export const revisedHoldings = (
  source: LoggedRecord,
  states: CatalogStates,
): MarcRecord | undefined => revisedAsMarc21(source, (one) => withCopyEdits(one, states));
