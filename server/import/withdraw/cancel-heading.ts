// A deleted, replaced or reference authority record. Its heading gives way to the one that replaces it.
import { variantElementOf } from '../../../events/commands/former-heading.ts';
import { merge, replace } from '../../../events/commands/merge.ts';
import { newId } from '../../../events/ids.ts';
import { statementsAfter } from '../../../events/order.ts';
import type { SourceRecord } from '../../../events/schemas/events.ts';
import { created, statementEvents } from '../../../events/state/evolve.ts';
import { membersOf } from '../../../events/state/merged.ts';
import { authorityIn } from '../../../formats/marc/mapping/authorities.ts';
import { replacementsIn } from '../../../formats/updates/status.ts';
import type { Snapshot } from '../../../projections/state/snapshot.ts';
import { isOneOf, REPLACEABLE_TYPES, type Entity } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import { valueIn } from '../../../rules/incoming/description.ts';
import type { Authority, IncomingEntity } from '../../../rules/incoming/description.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { FORMER_HEADING } from '../../../rules/vocabularies/relators.ts';
import { findHeading } from '../commit/heading-finder.ts';
import { couldBe } from '../commit/identifiers.ts';
import { PendingImport } from '../commit/pending-import.ts';
import type { Deletion } from '../staging/arrivals.ts';
import { NeedsOwnChange, type Withdrawal } from './withdrawal.ts';

const REASON = 'an authority record, which cancels it in favour of this heading';

/** A heading as an entity that is not in the catalog. Undefined if the catalog lacks a part of it. */
function sketchOf(finder: PendingImport, { type, values }: IncomingEntity): Entity | undefined {
  const linked = values.map((value) =>
    value.to
      ? { ...valueIn(value), target: findHeading(finder, value.to)?.id ?? '' }
      : valueIn(value),
  );
  return linked.some(({ target }) => target === '') ? undefined : finder.sketch(type, linked);
}

const identityOf = (finder: PendingImport, heading: IncomingEntity): string | undefined => {
  const sketch = sketchOf(finder, heading);
  return sketch && finder.identityOf(sketch);
};

/** The headings that the catalog has, and that these deletions cancel. */
export function cancelledHeadings(view: Snapshot, deletions: Iterable<Deletion>): Set<string> {
  const [finder, headings] = [new PendingImport(view, newId), new Set<string>()];
  for (const { record } of deletions) {
    const heading = record.kind === 'authority' && authorityIn(record.marc)?.heading;
    if (heading && finder.ownerOf(identityOf(finder, heading)))
      headings.add(incomingHeading(heading));
  }
  return headings;
}

export interface Cancellation {
  /** The heading that it now leads to. */
  replacement?: string | undefined;
  /** Whether it stays in the catalog, since descriptions link to it. */
  inUse?: boolean;
}

/** What the record itself names, else the one authority that has its heading as a variant. */
function replacementsFor(
  change: Withdrawal,
  finder: PendingImport,
  { record }: Deletion,
  { heading, numbers }: Authority,
): Entity[] {
  const named = replacementsIn(record.marc);
  const numbered = (keys: string[]): Entity[] =>
    keys
      .flatMap((key) => finder.grouped(`authority|${key}`))
      .flatMap((id) => change.entity(id) ?? []);
  const isEstablished = ({ id }: Entity): boolean => change.recordsLeft(id).length > 0;
  const bearers = finder.variantOwners(identityOf(finder, heading) ?? '');
  const tiers = [
    numbered(named.numbers).filter(isEstablished),
    named.headings.flatMap((one) => findHeading(finder, one) ?? sketchOf(finder, one) ?? []),
    bearers.flatMap((id) => change.entity(id) ?? []).filter(isEstablished),
    numbered(numbers).filter(isEstablished),
  ];
  const fitting = tiers.map((tier) =>
    tier.filter((one) => couldBe(one, { ...heading, values: [] })),
  );
  const found = fitting.find((tier) => tier.length > 0) ?? [];
  return [...new Map(found.map((one) => [one.id, one])).values()];
}

function redirect(change: Withdrawal, from: Entity, into: Entity): void {
  // A merge compares headings with those in the projections.
  if (change.shared.state.events.length > 0) throw new NeedsOwnChange();
  if (!change.entity(into.id)) change.apply([created(into)]);
  const command = from.type === into.type ? merge : replace;
  const request = { from: from.id, into: into.id, keepVariant: true, mergeWorks: true };
  const { events } = command(change, request, newId);
  change.apply(
    events.map((one) =>
      one.type === 'entity-merged' && one.entity === from.id ? { ...one, reason: REASON } : one,
    ),
  );
}

/** Lets later records that have the cancelled heading find its replacement. */
function addVariant(change: Withdrawal, { id }: Entity, { authorized: { text } }: Authority): void {
  const entity = change.entity(id);
  if (!entity || entity.statements.some((one) => one.text === text)) return;
  const value = { element: variantElementOf(entity), text, roles: [FORMER_HEADING] };
  const [variant] = statementsAfter(change.logged(entity.id)!.statements, [value], newId);
  change.apply(statementEvents(entity.id, undefined, variant));
}

/** `held` are the catalog's versions of the record. Most cancellations come for a heading with none. */
export async function cancelHeading(
  change: Withdrawal,
  deletion: Deletion,
  held: readonly SourceRecord[],
): Promise<Cancellation> {
  const finder = new PendingImport(change.shared.view, newId);
  // A stub has no heading, and a deleted record may have had its heading changed since it was imported.
  const authority = [deletion.record, ...held].flatMap(({ marc }) => authorityIn(marc) ?? [])[0];
  const owner = authority && finder.ownerOf(identityOf(finder, authority.heading));
  const id = change.entity(held[0]?.entity ?? owner?.id ?? '')?.id;
  for (const record of held) change.withdraw(record);
  const others = await change.shared.load(id ? change.recordsLeft(id) : []);
  const live = others.flatMap(({ marc }) => authorityIn(marc) ?? []);
  const present = id && new Headings(change.entity).identityOf(id);
  const isUpheld = live.some(({ heading }) => identityOf(finder, heading) === present);
  if (id && !isUpheld && held.length > 0)
    for (const member of membersOf(change, id)) change.requireUntouched(member);

  const said = new Set(others.flatMap(({ supplied }) => supplied.map((one) => one.statement)));
  for (const record of held) {
    const isShared = (one: string): boolean => finder.grouped(`shared|${one}`).length > 0;
    change.unsay(record, (_entity, statement) => said.has(statement) || isShared(statement));
  }
  if (!authority || isUpheld) return (change.sweep(), {});

  // An earlier import may have put the replacing record on this very entity, as a variant.
  const taken =
    owner?.id === id ? live.flatMap(({ heading }) => sketchOf(finder, heading) ?? []) : [];
  const found = live.length > 0 ? taken : replacementsFor(change, finder, deletion, authority);
  const [only, another] = found
    .map((one) => change.entity(finder.ownerOf(finder.identityOf(one))?.id ?? '') ?? one)
    .filter((one) => one.id !== id);
  const into = another || deletion.status === 'split' ? undefined : only;
  const from = id === undefined ? undefined : change.entity(id)!;
  const fits = from && (from.type === into?.type || isOneOf(REPLACEABLE_TYPES, from.type));
  if (into && fits) {
    for (const member of membersOf(change, from.id)) change.requireUntouched(member);
    redirect(change, from, into);
  } else if (into && !from) addVariant(change, into, authority);
  change.sweep(...(id && held.length > 0 ? [id] : []));
  const replacement =
    into && (fits || !from) ? new Headings(change.entity).of(into.id)?.text : undefined;
  return { replacement, inUse: !replacement && !!id && !!change.entity(id) };
}
