// Gives an entity what its authority record says. The entity keeps whatever heading it has.
import type { Entity } from '../../../rules/entity.ts';
import type { Authority, IncomingWork } from '../../../rules/incoming/description.ts';
import { couldBe, isEstablished, numbered } from './identifiers.ts';
import type { ImportContext } from './context.ts';
import { bearerOf, findHeading } from './heading-finder.ts';
import { claim, withId } from './exported-ids.ts';
import type { RecordUpdate } from './record-update.ts';
import { StatementWriter, type Placed } from './statement-writer.ts';

/** Ends the reason of a record whose heading is not the one that the catalog has. */
export const UNDER_ANOTHER_HEADING = ', and the catalog keeps the heading that it had';

const BY_ID = 'its id in the catalog that exported it';

function entityOf(
  context: ImportContext,
  authority: Authority,
  sketch: Entity,
): [entity: Entity | undefined, reason: string] {
  const { pending, works } = context;
  const { heading, numbers, distinctive, exported } = authority;
  const work = exported && heading.key && works.exported(exported.id);
  if (work) return [pending.entity(work), BY_ID];
  const known = pending.entity(heading.known ?? '');
  if (known) return [known, 'its number'];
  const owner = pending.ownerOf(pending.identityOf(sketch));
  if (owner) return [owner, 'its heading'];
  const marked =
    numbered(pending, 'authority', heading, numbers) ??
    numbered(pending, 'identifier', heading, numbers);
  if (marked) return [marked, 'its number'];
  // An export has a record for each entity, so what bears one of its variants is another.
  if (exported) return [undefined, 'its heading'];
  // What another authority record describes is another thing, whatever variants the two share.
  const free = (entity: Entity | undefined): entity is Entity =>
    !!entity && couldBe(entity, heading) && !isEstablished(pending, entity.id);
  const filed = heading.key && works.index.under('work', heading as IncomingWork)[0];
  const former = filed ? pending.entity(filed) : bearerOf(pending, sketch);
  if (free(former)) return [former, 'another form of its heading'];
  const bearers = distinctive.map((form) => findHeading(pending, form)).filter(free);
  const alone = bearers.every(({ id }) => id === bearers[0]!.id);
  return alone && bearers[0] ? [bearers[0], 'one of its variants'] : [undefined, 'its heading'];
}

function placeExpression(
  context: ImportContext,
  { exported, expression }: Authority,
  update?: RecordUpdate,
): Placed {
  const { pending, linker, works } = context;
  const { work, field, values } = expression!;
  const link = { element: 'work', target: works.exported(work)! };
  const id =
    withId(pending, 'expression', exported!.id) ??
    pending.keep(pending.sketch('expression', [link]));
  const writer = new StatementWriter(linker, claim(pending, id, exported!.id), update);
  writer.link(id, link, field);
  writer.say(id, values);
  return writer.finish(BY_ID);
}

export function placeAuthority(
  context: ImportContext,
  authority: Authority,
  update?: RecordUpdate,
): Placed {
  if (authority.expression && authority.heading.key)
    return placeExpression(context, authority, update);
  const { pending, linker, works } = context;
  const { heading, authorized, values, inverse } = authority;
  const sketch = linker.sketch(heading);
  const before = update?.entity === undefined ? undefined : pending.logged(update.entity);
  const [found, reason] =
    before && couldBe(before, heading)
      ? [before, 'its number']
      : entityOf(context, authority, sketch);
  const id = found?.id ?? linker.create(sketch);
  const provisional = authority.exported?.provisional ?? false;
  const differs =
    !provisional && pending.identityOf(pending.entity(id)!) !== pending.identityOf(sketch);

  const writer = new StatementWriter(linker, id, update);
  const held = new Set(pending.entity(id)!.statements.map((statement) => statement.id));
  const own = pending.ownFormOf(id);
  const said = [...(differs ? [authorized] : []), ...values];
  writer.say(
    id,
    said.filter(({ element, text }) => !element.startsWith('variant-') || text !== own),
  );
  for (const { to, field, subfields, ...value } of inverse) {
    const other = linker.value(to!.type, { element: value.element, to: to! }).target!;
    for (const statement of pending.entity(other)!.statements) held.add(statement.id);
    if (!update?.repeats(field)) writer.link(other, { ...value, target: id }, field);
  }

  // What was said before this record said it is not this record's to withdraw.
  for (const statement of writer.statements()) {
    const shared =
      !update?.supplied(statement) || pending.grouped(`shared|${statement}`).length > 0;
    if (held.has(statement) && shared) pending.group(`shared|${statement}`, id);
  }
  pending.indexVariants(id);
  pending.flag('established', id);
  for (const number of authority.identifiers) pending.group(`authority|${number}`, id);
  if (heading.key && !provisional) {
    works.index.fileIfFree(heading as IncomingWork, id);
    works.index.file('authorized', heading as IncomingWork, id);
    pending.flag('named', id);
    for (const { key } of authority.distinctive) {
      works.index.file('variant', { ...heading, key: { ...heading.key, title: key!.title } }, id);
    }
  }
  return writer.finish(
    differs && !update?.repeats(authorized.field) ? reason + UNDER_ANOTHER_HEADING : reason,
  );
}
