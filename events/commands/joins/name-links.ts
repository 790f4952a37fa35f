// The links that a record has because a name in it was taken for another form.
import { statementsOf, textsOf, type Entity, type Statement } from '../../../rules/entity.ts';
import { titleKey } from '../../../rules/incoming/description.ts';
import { inHeading } from '../../../rules/statements/equivalence.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import type { SourceRecord } from '../../schemas/events.ts';
import { membersOf, survivorOf } from '../../state/merged.ts';
import type { CatalogState } from '../../state/view.ts';
import { embodiedBy } from '../move-edition.ts';

export type NameJoin = NonNullable<SourceRecord['grouping']['names']>[number];
export type Supplied = SourceRecord['supplied'][number];

type Field = SourceRecord['marc']['fields'][number];

export interface SuppliedLink {
  entry: Supplied;
  /** The entity whose own events hold the statement. It may be merged into another. */
  holder: string;
  link: Statement;
}

/** How a field spells its name, without any title, relator or subdivision. */
function nameIn(field: Field | undefined): string {
  if (!field || !('subfields' in field) || !/^[1678](00|10|11)$/.test(field.tag)) return '';
  const title = field.subfields.findIndex(([code]) => code === 't');
  const before = field.subfields.slice(0, title < 0 ? undefined : title);
  return normalize(before.flatMap(([code, text]) => (/[abcdq]/.test(code) ? text : [])).join(' '));
}

/** A join gives the first field that has its form, and holds for all of them. */
export function fieldsOfJoin({ fields }: { fields: readonly Field[] }, first: number): number[] {
  const name = nameIn(fields[first]);
  return fields.flatMap((field, i) => (i === first || (name && nameIn(field) === name) ? i : []));
}

/** Whether an entity is the name, or has a heading that is built on it. */
export function isUnderName(view: CatalogState, id: string | undefined, name: string): boolean {
  const entity = view.entity(id ?? '');
  if (!entity || entity.id === survivorOf(view, name)) return entity !== undefined;
  return entity.statements.some(
    (one) => one.target && inHeading(entity.type, one) && isUnderName(view, one.target, name),
  );
}

export function suppliedLink(view: CatalogState, entry: Supplied): SuppliedLink | undefined {
  for (const holder of [entry.entity, ...membersOf(view, survivorOf(view, entry.entity))]) {
    const link = view.logged(holder)?.statements.find(({ id }) => id === entry.statement);
    if (link) return link.target === undefined ? undefined : { entry, holder, link };
  }
  return undefined;
}

/** The links from the join's fields that still lead to the name, or to a work or subject under it. */
export function linksOf(view: CatalogState, record: SourceRecord, join: NameJoin): SuppliedLink[] {
  const edition = view.entity(record.entity);
  const works = (edition ? statementsOf(edition, 'embodies') : []).map(
    ({ target }) => embodiedBy(view, target).work?.id,
  );
  const isOwn = (holder: string): boolean => {
    const { type, id } = view.entity(holder)!;
    return type !== 'work' || works.includes(id);
  };
  const fields = fieldsOfJoin(record.marc, join.field);
  return record.supplied
    .flatMap((entry) => (fields.includes(entry.field ?? -1) && suppliedLink(view, entry)) || [])
    .filter(({ holder, link }) => isOwn(holder) && isUnderName(view, link.target, join.entity));
}

/** The expressions of the works that the join's fields say the volume also holds. */
export function contentsOf(view: CatalogState, record: SourceRecord, join: NameJoin): Entity[] {
  const titles = fieldsOfJoin(record.marc, join.field)
    .map((at) => record.marc.fields[at]!)
    .flatMap((field) => ('subfields' in field && field.tag.startsWith('7') ? field.subfields : []))
    .flatMap(([code, text]) => (code === 't' ? titleKey(text) : []));
  const edition = view.entity(record.entity);
  if (titles.length === 0 || !edition) return [];
  const linked = linksOf(view, record, join).map(({ link }) => survivorOf(view, link.target!));
  const isMeant = (work: Entity): boolean =>
    linked.includes(work.id) ||
    textsOf(work, 'title', 'variant-title').some((title) => titles.includes(titleKey(title)));
  return statementsOf(edition, 'embodies')
    .slice(1)
    .flatMap(({ target }) => {
      const { work, expression } = embodiedBy(view, target);
      return work && isUnderName(view, work.id, join.entity) && isMeant(work) ? expression! : [];
    });
}
