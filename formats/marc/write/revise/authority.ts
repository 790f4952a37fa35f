// An imported authority record as it goes out.
import { targetsOf, type Entity } from '../../../../rules/entity.ts';
import { AUTHORIZED_FORM } from '../../../../rules/vocabularies/relators.ts';
import { controlValue, type DataField, type MarcRecord } from '../../record.ts';
import { authorityField, establishment } from '../authority.ts';
import { dataField, isText, valueIn } from '../fields/subfields.ts';
import { AGENCY, OWN_ID } from '../levels.ts';
import { RecordBuilder } from '../record-builder.ts';
import { asMarc21, revisedAsMarc21 } from './as-marc21.ts';
import { reviseHeading, versionsOf } from './headings.ts';
import type { Rewrite } from './links.ts';
import {
  additions,
  provenancesOf,
  isEdited,
  type LoggedRecord,
  type CatalogStates,
} from './source.ts';
import { keyOf } from './spelling.ts';
import { reviseSupplied } from './supplied.ts';
import { reviseMentions } from './works.ts';

/** Whether the catalog had another heading for the entity when the record came, and kept it. */
export function cameAsVariant(
  logged: LoggedRecord,
  { received }: Pick<CatalogStates, 'received'>,
): boolean {
  const source = asMarc21(logged);
  return (
    received(source.entity)?.statements.some(
      ({ id, roles }) =>
        roles?.includes(AUTHORIZED_FORM) &&
        source.supplied.some(
          ({ statement, field = -1 }) =>
            statement === id && source.marc.fields[field]?.tag[0] === '1',
        ),
    ) ?? false
  );
}

const formOf = ({ subfields }: DataField): string =>
  keyOf({
    kind: 'term',
    subfields: subfields.filter((one) => isText(one) && !/[iw]/.test(one[0])),
  });

/** Puts the catalog's heading in the 1XX. If no edit caused that, the old form becomes a 4XX. */
function reviseMainHeading(
  builder: RecordBuilder,
  source: LoggedRecord,
  entity: Entity,
  states: CatalogStates,
  outranked: boolean,
): DataField[] {
  const [heading] = builder.tagged(/^1/);
  const versions = versionsOf(entity.id, states, source.entity);
  if (!heading || !versions) return [];
  const wordsIn = (one: typeof versions.received) =>
    JSON.stringify(one?.parts.map((part) => part.subfields));
  const edited = [versions.received, versions.imported].every(
    (one) => wordsIn(one) !== wordsIn(versions.now),
  );
  const variant = cameAsVariant(source, states);
  // Two records with one 1XX would make no authority file.
  if (variant && outranked && !edited) return [];
  const given = structuredClone(heading);
  reviseHeading(builder, heading, { ...versions, superseded: variant }, states);
  const known = [heading, ...builder.tagged(/^4/)].some((one) => formOf(one) === formOf(given));
  if (known || (edited && !variant)) return [];
  return [{ ...given, tag: `4${given.tag.slice(1)}`, subfields: given.subfields.filter(isText) }];
}

/** A record that another Collocate catalog wrote keeps its 001, and gives its id in this one. */
function identifyHere(builder: RecordBuilder, entity: Entity, { now }: CatalogStates): void {
  builder.add(dataField('035', '  ', ['a', OWN_ID + entity.id]));
  builder.overwriteFixed(33, establishment(entity, now));
}

function revised(
  source: LoggedRecord,
  entity: Entity,
  states: CatalogStates,
  outranked: boolean,
): MarcRecord {
  const builder = new RecordBuilder(source.marc);
  const [heading] = builder.tagged(/^1/);
  // The heading is revised as a whole, whichever statements its subfields became.
  const provenances = provenancesOf(source, states, []).filter(
    ({ field }) => builder.fields[field ?? -1] !== heading,
  );
  const rewrite: Rewrite = ({ is }) => is && authorityField(entity, is, states.now);
  // A link that the record gives from its far end is held by the entity that the field names.
  const facing = provenances.map((provenance) => {
    const { holder, was, is } = provenance;
    const own = (id: string | undefined) => states.now(id ?? '')?.id === entity.id;
    if (own(holder.id) || !own(was.target)) return provenance;
    const stands = is && own(is.target) && states.now(holder.id);
    const turned = { ...was, target: holder.id };
    return { ...provenance, was: turned, is: stands ? turned : undefined };
  });
  const { linked, unplaced } = reviseSupplied(builder, facing, states, rewrite);
  // Each variant of a work's title repeats its creator's name.
  const titled = builder
    .tagged(/^[45](00|10|11)$/)
    .filter((one) => !linked.has(one) && valueIn(one, 't'));
  const creators = targetsOf(states.received(source.entity) ?? entity, 'principal-creator');
  reviseMentions(builder, titled, creators, states);
  const former = reviseMainHeading(builder, source, entity, states, outranked);
  // The identifier that the 001 gave has no field to take an edit.
  const fieldless = provenances.filter(
    (provenance) => provenance.field === undefined && isEdited(provenance),
  );
  const isNew = additions(provenances, [...unplaced, ...fieldless], [entity], states);
  const added = entity.statements.filter((statement) => isNew({ entity, statement }));
  const fields = [
    ...former,
    ...added.flatMap((one) => authorityField(entity, one, states.now) ?? []),
  ];
  builder.add(...fields);
  const traced = fields.some(({ tag }) => /^[45]/.test(tag));
  // 008/29 says whether there are references.
  if (traced && builder.fixed?.[29] === 'n') builder.overwriteFixed(29, 'a');
  if (controlValue(source.marc, '003') === AGENCY) identifyHere(builder, entity, states);
  return builder.record();
}

/** `outranked` is whether another of the entity's records has the catalog's heading as its 1XX. */
export const revisedAuthority = (
  source: LoggedRecord,
  entity: Entity,
  states: CatalogStates,
  outranked = false,
): MarcRecord => revisedAsMarc21(source, (one) => revised(one, entity, states, outranked));
