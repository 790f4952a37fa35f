// Gives an entity what its authority record says. The entity keeps whatever heading it has.
import type { Entity } from '../../../rules/entity.ts';
import type { Authority, Proposal, WorkProposal } from '../../../rules/incoming/description.ts';
import { couldBe, isEstablished, numbered } from './identifiers.ts';
import type { Linker } from './linker.ts';
import { claim, exportedWork, withId } from './manifested.ts';
import type { Revision } from './revision.ts';
import { Supplying, type Placed } from './supplying.ts';

/** Ends the reason of a record whose heading is not the one that the catalog has. */
export const UNDER_ANOTHER_HEADING = ', and the catalog keeps the heading that it had';

const BY_ID = 'its id in the catalog that exported it';

/** The entity with this very heading, if all its parts are in the catalog. Nothing is made. */
function ownerOf(linker: Linker, { type, values }: Proposal): Entity | undefined {
  const { intake } = linker;
  const resolved = values.map(({ to, field, subfields, ...value }) =>
    to ? { ...value, target: ownerOf(linker, to)?.id ?? '' } : value,
  );
  if (resolved.some((value) => 'target' in value && !value.target)) return undefined;
  return linker.bearer(intake.sketch(type, resolved));
}

function entityOf(
  linker: Linker,
  authority: Authority,
  sketch: Entity,
): [entity: Entity | undefined, reason: string] {
  const { intake, works } = linker;
  const { heading, numbers, distinctive, exported } = authority;
  const work = exported && heading.key && exportedWork(linker, exported.id);
  if (work) return [intake.entity(work), BY_ID];
  const owner = intake.ownerOf(intake.identityOf(sketch));
  if (owner) return [owner, 'its heading'];
  const marked =
    numbered(intake, 'authority', heading, numbers) ??
    numbered(intake, 'identifier', heading, numbers);
  if (marked) return [marked, 'its number'];
  // An export has a record for each entity, so what bears one of its variants is another.
  if (exported) return [undefined, 'its heading'];
  // What another authority record describes is another thing, whatever variants the two share.
  const free = (entity: Entity | undefined): entity is Entity =>
    !!entity && couldBe(entity, heading) && !isEstablished(intake, entity.id);
  const filed = heading.key && works.under('work', heading as WorkProposal)[0];
  const former = filed ? intake.entity(filed) : linker.bearer(sketch);
  if (free(former)) return [former, 'another form of its heading'];
  const bearers = distinctive.map((form) => ownerOf(linker, form)).filter(free);
  const alone = bearers.every(({ id }) => id === bearers[0]!.id);
  return alone && bearers[0] ? [bearers[0], 'one of its variants'] : [undefined, 'its heading'];
}

function placeExpression(
  linker: Linker,
  { exported, expression }: Authority,
  revision?: Revision,
): Placed {
  const { intake } = linker;
  const { work, field, values } = expression!;
  const link = { element: 'work', target: exportedWork(linker, work)! };
  const id =
    withId(intake, 'expression', exported!.id) ?? intake.keep(intake.sketch('expression', [link]));
  const supplying = new Supplying(linker, claim(intake, id, exported!.id), revision);
  supplying.link(id, link, field);
  supplying.say(id, values);
  return supplying.finish(BY_ID);
}

export function placeAuthority(linker: Linker, authority: Authority, revision?: Revision): Placed {
  if (authority.expression && authority.heading.key)
    return placeExpression(linker, authority, revision);
  const { intake, works } = linker;
  const { heading, authorized, values, inverse } = authority;
  const sketch = linker.sketch(heading);
  const before = revision?.entity === undefined ? undefined : intake.logged(revision.entity);
  const [found, reason] =
    before && couldBe(before, heading)
      ? [before, 'its number']
      : entityOf(linker, authority, sketch);
  const id = found?.id ?? linker.create(sketch);
  const provisional = authority.exported?.provisional ?? false;
  const differs =
    !provisional && intake.identityOf(intake.entity(id)!) !== intake.identityOf(sketch);

  const supplying = new Supplying(linker, id, revision);
  const held = new Set(intake.entity(id)!.statements.map((statement) => statement.id));
  const own = intake.ownFormOf(id);
  const said = [...(differs ? [authorized] : []), ...values];
  supplying.say(
    id,
    said.filter(({ element, text }) => !element.startsWith('variant-') || text !== own),
  );
  for (const { to, field, subfields, ...value } of inverse) {
    const other = linker.value(to!.type, { element: value.element, to: to! }).target!;
    for (const statement of intake.entity(other)!.statements) held.add(statement.id);
    if (!revision?.repeats(field)) supplying.link(other, { ...value, target: id }, field);
  }

  // What was said before this record said it is not this record's to withdraw.
  for (const statement of supplying.statements()) {
    const shared =
      !revision?.supplied(statement) || intake.grouped(`shared|${statement}`).length > 0;
    if (held.has(statement) && shared) intake.group(`shared|${statement}`, id);
  }
  intake.indexVariants(id);
  intake.flag('established', id);
  for (const number of authority.identifiers) intake.group(`authority|${number}`, id);
  if (heading.key && !provisional) {
    works.fileIfFree(heading as WorkProposal, id);
    works.file('authorized', heading as WorkProposal, id);
    intake.flag('named', id);
    for (const { key } of authority.distinctive) {
      works.file('variant', { ...heading, key: { ...heading.key, title: key!.title } }, id);
    }
  }
  return supplying.finish(
    differs && !revision?.repeats(authorized.field) ? reason + UNDER_ANOTHER_HEADING : reason,
  );
}
