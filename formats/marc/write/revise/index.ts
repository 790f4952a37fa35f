// An imported record as it goes out: all that it came with, but for edits and current headings.
import { targetsOf, type Entity, type Lookup } from '../../../../rules/entity.ts';
import { isUnimarc } from '../../mapping/unimarc.ts';
import type { MarcRecord } from '../../record.ts';
import { authorityField } from '../authority.ts';
import { overwritten } from '../fields/codes.ts';
import { fieldFor, saidOf, saidOfCopy, type Said } from '../fields/statements.ts';
import { valueIn } from '../fields/subfields.ts';
import { idFields, isOwnIdField } from '../fields/work-entry.ts';
import { levelsOf, type Levels } from '../levels.ts';
import { Sheet } from '../sheet.ts';
import { reviseCodes } from './codes.ts';
import { reviseHeading, versionsOf } from './headings.ts';
import type { Rewrite } from './links.ts';
import { fatesOf, saysTheSame, type Fate, type Source, type States } from './source.ts';
import { reviseSupplied } from './supplied.ts';
import { enterNewContents, reviseMentions, reviseWork } from './works.ts';

export type RecordKind = 'bibliographic' | 'authority' | 'holdings';

const rewriting =
  (lookup: Lookup): Rewrite =>
  ({ holder, is }) =>
    is && fieldFor({ entity: holder, statement: is }, lookup);

/** Tells the statements that people have added, and that the record does not have already. */
function additions(fates: Fate[], unplaced: Fate[], entities: Entity[], states: States) {
  const ids = new Set([...entities, ...fates.map(({ holder }) => holder)].map(({ id }) => id));
  const added = new Set([...ids].flatMap((id) => [...states.added(id)]));
  return ({ entity, statement }: Pick<Said, 'entity' | 'statement'>): boolean => {
    if (unplaced.some(({ is }) => is?.id === statement.id)) return true;
    const held = ({ holder, is }: Fate): boolean =>
      is !== undefined &&
      (entity.type !== 'item' || holder.id === entity.id) &&
      saysTheSame(is, statement, states.now);
    return added.has(statement.id) && !fates.some(held);
  };
}

/** Everything that the fields which supplied nothing may name. */
function namedBy({ embodied, chain }: Levels, lookup: Lookup): string[] {
  const works = embodied.map(({ work }) => work);
  const linked = chain.flatMap((one) =>
    targetsOf(one, 'creator', 'contributor', 'subject', 'series', 'related-work'),
  );
  const creators = works.flatMap((work) => targetsOf(work, 'principal-creator'));
  return [...new Set([...works.map(({ id }) => id), ...creators, ...linked])].filter(lookup);
}

export function revisedBibliographic(source: Source, levels: Levels, states: States): MarcRecord {
  const sheet = new Sheet(source.marc);
  const levelsIn = (lookup: Lookup): Levels =>
    levelsOf(lookup(source.entity) ?? levels.manifestation, [], lookup);
  const fates = fatesOf(source, states, levels.chain);
  const headings = sheet.tagged(/^[1678](00|10|11)$|^[678]30$/);
  const named = headings.some(({ tag }) => tag.startsWith('1'));
  const { linked, unplaced } = reviseSupplied(sheet, fates, states, rewriting(states.now));
  // UNIMARC gives other meanings to the tags that would be added.
  if (!isUnimarc(source.marc)) {
    const [received, unedited] = [levelsIn(states.received), levelsIn(states.unedited)];
    const unlinked = headings.filter((field) => !linked.has(field) && sheet.fields.includes(field));
    reviseMentions(sheet, unlinked, namedBy(received, states.received), states);
    reviseWork(sheet, levels, received, states, named);
    reviseCodes(sheet, levels, unedited);
    enterNewContents(sheet, levels, unedited);

    // A copy that came in a holdings record, or in another record, goes out in that one.
    const items = levels.items.filter(
      ({ id }) =>
        fates.some(({ holder }) => holder.id === id) || !states.unedited(id)?.statements.length,
    );
    const isNew = additions(fates, unplaced, [...levels.chain, ...items], states);
    const said = saidOf({ ...levels, items });
    sheet.say(
      said.filter((one) => one.statement.element !== 'principal-creator' && isNew(one)),
      states.now,
    );
  }
  sheet.fields = sheet.fields.filter((field) => !isOwnIdField(field));
  for (const field of idFields(levels)) sheet.insert(field);
  return sheet.record();
}

export function revisedAuthority(source: Source, entity: Entity, states: States): MarcRecord {
  const sheet = new Sheet(source.marc);
  const [heading] = sheet.tagged(/^1/);
  // The heading is revised as a whole, whichever statements its subfields became.
  const fates = fatesOf(source, states, []).filter(
    ({ field }) => sheet.fields[field ?? -1] !== heading,
  );
  const rewrite: Rewrite = ({ is }) => is && authorityField(entity, is, states.now);
  const { linked, unplaced } = reviseSupplied(sheet, fates, states, rewrite);
  // Each variant of a work's title repeats its creator's name.
  const titled = sheet
    .tagged(/^[45](00|10|11)$/)
    .filter((one) => !linked.has(one) && valueIn(one, 't'));
  reviseMentions(
    sheet,
    titled,
    targetsOf(states.received(source.entity) ?? entity, 'principal-creator'),
    states,
  );
  const versions = versionsOf(entity.id, states, source.entity);
  if (heading && versions) reviseHeading(sheet, heading, versions, states);
  const isNew = additions(fates, unplaced, [entity], states);
  const added = entity.statements.filter((statement) => isNew({ entity, statement }));
  const fields = added.flatMap((one) => authorityField(entity, one, states.now) ?? []);
  sheet.add(...fields);
  const fixed = sheet.fields.find(({ tag }) => tag === '008');
  // 008/29 says whether there are references.
  if (
    fixed &&
    'value' in fixed &&
    fixed.value[29] === 'n' &&
    fields.some(({ tag }) => /^[45]/.test(tag))
  ) {
    fixed.value = overwritten(fixed.value, 29, 'a');
  }
  return sheet.record();
}

/** Undefined if every copy that it described has been deleted. */
export function revisedHoldings(source: Source, states: States): MarcRecord | undefined {
  const sheet = new Sheet(source.marc);
  const fates = fatesOf(source, states, []);
  const ids = new Set(fates.flatMap(({ holder }) => (holder.type === 'item' ? holder.id : [])));
  const items = [...ids].flatMap((id) => states.now(id) ?? []);
  if (ids.size > 0 && items.length === 0) return undefined;
  const { unplaced } = reviseSupplied(sheet, fates, states, rewriting(states.now));
  const said = items.flatMap(saidOfCopy).filter(({ area }) => area);
  sheet.say(said.filter(additions(fates, unplaced, items, states)), states.now);
  return sheet.record();
}
