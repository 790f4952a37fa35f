// An imported authority record as it goes out.
import { targetsOf, type Entity } from '../../../../rules/entity.ts';
import { AUTHORIZED_FORM } from '../../../../rules/vocabularies/relators.ts';
import { controlValue, type DataField, type MarcRecord } from '../../record.ts';
import { authorityField, establishment } from '../authority.ts';
import { dataField, isText, valueIn } from '../fields/subfields.ts';
import { AGENCY, OWN_ID } from '../levels.ts';
import { Sheet } from '../sheet.ts';
import { reviseHeading, versionsOf } from './headings.ts';
import type { Rewrite } from './links.ts';
import { additions, fatesOf, isEdited, type Source, type States } from './source.ts';
import { keyOf } from './spelling.ts';
import { reviseSupplied } from './supplied.ts';
import { reviseMentions } from './works.ts';

/** Whether the catalog had another heading for the entity when the record came, and kept it. */
export const cameAsVariant = (source: Source, { received }: Pick<States, 'received'>): boolean =>
  received(source.entity)?.statements.some(
    ({ id, roles }) =>
      roles?.includes(AUTHORIZED_FORM) &&
      source.supplied.some(
        ({ statement, field = -1 }) =>
          statement === id && source.marc.fields[field]?.tag[0] === '1',
      ),
  ) ?? false;

const formOf = ({ subfields }: DataField): string =>
  keyOf({
    kind: 'term',
    subfields: subfields.filter((one) => isText(one) && !/[iw]/.test(one[0])),
  });

/** Puts the catalog's heading in the 1XX. A form that gives way with no edit becomes a reference. */
function reviseMainHeading(
  sheet: Sheet,
  source: Source,
  entity: Entity,
  states: States,
  outranked: boolean,
): DataField[] {
  const [heading] = sheet.tagged(/^1/);
  const versions = versionsOf(entity.id, states, source.entity);
  if (!heading || !versions) return [];
  const wordsIn = (one: typeof versions.received) =>
    JSON.stringify(one?.parts.map((part) => part.subfields));
  const edited = wordsIn(versions.received) !== wordsIn(versions.now);
  const variant = cameAsVariant(source, states);
  // Two records with one 1XX would make no authority file.
  if (variant && outranked && !edited) return [];
  const given = structuredClone(heading);
  reviseHeading(sheet, heading, { ...versions, superseded: variant }, states);
  const known = [heading, ...sheet.tagged(/^4/)].some((one) => formOf(one) === formOf(given));
  if (known || (edited && !variant)) return [];
  return [{ ...given, tag: `4${given.tag.slice(1)}`, subfields: given.subfields.filter(isText) }];
}

/** A record that another Collocate catalog wrote keeps its 001, and gives its id in this one. */
function identifyHere(sheet: Sheet, entity: Entity, { now }: States): void {
  sheet.add(dataField('035', '  ', ['a', OWN_ID + entity.id]));
  sheet.overwriteFixed(33, establishment(entity, now));
}

/** `outranked` is whether another of the entity's records has the catalog's heading as its 1XX. */
export function revisedAuthority(
  source: Source,
  entity: Entity,
  states: States,
  outranked = false,
): MarcRecord {
  const sheet = new Sheet(source.marc);
  const [heading] = sheet.tagged(/^1/);
  // The heading is revised as a whole, whichever statements its subfields became.
  const fates = fatesOf(source, states, []).filter(
    ({ field }) => sheet.fields[field ?? -1] !== heading,
  );
  const rewrite: Rewrite = ({ is }) => is && authorityField(entity, is, states.now);
  // A link that the record gives from its far end is held by the entity that the field names.
  const facing = fates.map((fate) => {
    const { holder, was, is } = fate;
    const own = (id: string | undefined) => states.now(id ?? '')?.id === entity.id;
    if (own(holder.id) || !own(was.target)) return fate;
    const stands = is && own(is.target) && states.now(holder.id);
    const turned = { ...was, target: holder.id };
    return { ...fate, was: turned, is: stands ? turned : undefined };
  });
  const { linked, unplaced } = reviseSupplied(sheet, facing, states, rewrite);
  // Each variant of a work's title repeats its creator's name.
  const titled = sheet
    .tagged(/^[45](00|10|11)$/)
    .filter((one) => !linked.has(one) && valueIn(one, 't'));
  const creators = targetsOf(states.received(source.entity) ?? entity, 'principal-creator');
  reviseMentions(sheet, titled, creators, states);
  const former = reviseMainHeading(sheet, source, entity, states, outranked);
  // The identifier that the 001 gave has no field to take an edit.
  const fieldless = fates.filter((fate) => fate.field === undefined && isEdited(fate));
  const isNew = additions(fates, [...unplaced, ...fieldless], [entity], states);
  const added = entity.statements.filter((statement) => isNew({ entity, statement }));
  const fields = [
    ...former,
    ...added.flatMap((one) => authorityField(entity, one, states.now) ?? []),
  ];
  sheet.add(...fields);
  const traced = fields.some(({ tag }) => /^[45]/.test(tag));
  // 008/29 says whether there are references.
  if (traced && sheet.fixed?.[29] === 'n') sheet.overwriteFixed(29, 'a');
  if (controlValue(source.marc, '003') === AGENCY) identifyHere(sheet, entity, states);
  return sheet.record();
}
