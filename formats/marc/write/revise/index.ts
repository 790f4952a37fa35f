// An imported record as it goes out: all that it came with, but for edits and current headings.
import { targetsOf, type Lookup } from '../../../../rules/entity.ts';
import { isUnimarc } from '../../mapping/unimarc.ts';
import type { MarcRecord } from '../../record.ts';
import { isAccessPoint } from '../fields/access-points.ts';
import { fieldFor, saidOf, saidOfCopy } from '../fields/statements.ts';
import { idFields, isOwnIdField } from '../fields/work-entry.ts';
import { levelsOf, type Levels } from '../levels.ts';
import { Sheet } from '../sheet.ts';
import { reviseCodes } from './codes.ts';
import type { Rewrite } from './links.ts';
import { additions, fatesOf, type Source, type States } from './source.ts';
import { reviseSupplied } from './supplied.ts';
import { enterNewContents, reviseMentions, reviseWork } from './works.ts';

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

/** Undefined if every copy that it described has been deleted. */
export function revisedHoldings(source: Source, states: States): MarcRecord | undefined {
  const sheet = new Sheet(source.marc);
  const fates = fatesOf(source, states, []);
  const ids = [source.entity, ...fates.map(({ holder }) => holder.id)];
  const items = [...new Set(ids.flatMap((id) => states.now(id) ?? []))];
  if (items.length === 0) return undefined;
  const { unplaced } = reviseSupplied(sheet, fates, states, rewriting(states.now));
  const said = items
    .flatMap((item) => saidOfCopy(item, item.id === states.now(source.entity)?.id))
    .filter(({ statement }) => !isAccessPoint(statement));
  sheet.say(said.filter(additions(fates, unplaced, items, states)), states.now);
  return sheet.record();
}
