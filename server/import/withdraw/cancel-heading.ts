// A deleted, replaced or reference authority record. Its heading gives way to the one that replaces it.
import { variantElementOf } from '../../../events/commands/former-heading.ts';
import { merge } from '../../../events/commands/merge.ts';
import { replace } from '../../../events/commands/replace.ts';
import { newId } from '../../../events/ids.ts';
import { statementsAfter } from '../../../events/order.ts';
import type { SourceRecord } from '../../../events/schemas/events.ts';
import { created, statementEvents } from '../../../events/state/evolve.ts';
import { membersOf } from '../../../events/state/merged.ts';
import { authorityIn } from '../../../formats/marc/mapping/authorities.ts';
import { replacementsIn } from '../../../formats/updates/status.ts';
import type { Snapshot } from '../../../projections/state/snapshot.ts';
import { isOneOf, REPLACEABLE_TYPES, statementsOf, type Entity } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import type { Authority, IncomingEntity } from '../../../rules/incoming/description.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { AUTHORIZED_FORM, FORMER_HEADING } from '../../../rules/vocabularies/relators.ts';
import { describedBy, type Described } from '../authorities/described.ts';
import type { HeadingChange } from '../authorities/propose.ts';
import { identityOf, sketchOf } from '../authorities/sketches.ts';
import { findHeading } from '../commit/heading-finder.ts';
import { couldBe } from '../commit/identifiers.ts';
import { PendingImport } from '../commit/pending-import.ts';
import type { Deletion } from '../staging/arrivals.ts';
import { NeedsOwnChange, type Withdrawal } from './withdrawal.ts';

const REASON = 'an authority record, which cancels it in favour of this heading';
const KEPT = ['identifier', 'variant-name', 'variant-title'];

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
  /** For a heading that stays, since people or descriptions rely on it: what to ask a reviewer. */
  awaits?: HeadingChange;
}

export interface Cancelling {
  deletion: Deletion;
  /** The catalog's versions of the record. Most cancellations come for a heading with none. */
  held: readonly SourceRecord[];
  batch: string;
  described?: Described | undefined;
}

const distinct = (finder: PendingImport, all: Entity[]): Entity[] => [
  ...new Map(all.map((one) => [finder.identityOf(one), one])).values(),
];

/**
 * What the record itself names, else the authorities that have its heading as a variant. `taken` are
 * the headings of live records that an earlier import put on this very entity.
 */
function successorsOf(
  change: Withdrawal,
  finder: PendingImport,
  { record, status }: Deletion,
  { heading, numbers }: Authority,
  { id, taken }: { id: string | undefined; taken: Entity[] },
): Pick<HeadingChange, 'successors' | 'incomplete'> {
  const named = replacementsIn(record.marc);
  const cited = named.numbers.filter((one) => !numbers.includes(one));
  const established = (ids: string[]): Entity[] =>
    ids.flatMap((one) => change.entity(one) ?? []).filter((one) => change.recordsLeft(one.id)[0]);
  const numbered = (keys: string[]): Entity[] =>
    established(keys.flatMap((key) => finder.grouped(`authority|${key}`)));
  const asNamed = (one: IncomingEntity): Entity[] => {
    const found = findHeading(finder, one);
    return [(found?.id !== id && found) || (sketchOf(finder, one) ?? [])].flat();
  };
  const tiers = [
    numbered(cited),
    named.headings.flatMap(asNamed),
    established(finder.variantOwners(identityOf(finder, heading) ?? '')),
    numbered(numbers),
  ].map((tier) =>
    distinct(finder, [...taken, ...tier.filter((one) => couldBe(one, { ...heading, values: [] }))])
      .map((one) => change.entity(finder.ownerOf(finder.identityOf(one))?.id ?? '') ?? one)
      .filter((one) => one.id !== id),
  );
  const expected = Math.max(cited.length, named.headings.length, status === 'split' ? 2 : 0);
  const successors =
    tiers.find(({ length }) => length >= Math.max(expected, 1)) ??
    tiers.find(({ length }) => length > 0) ??
    [];
  return { successors, incomplete: successors.length < expected };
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

/** Lets searches, and later records, find an entity by another heading. */
function addVariant(change: Withdrawal, id: string, text: string | undefined, role: string): void {
  const entity = change.entity(id);
  if (!entity || !text || entity.statements.some((one) => one.text === text)) return;
  const value = { element: variantElementOf(entity), text, roles: [role] };
  const [variant] = statementsAfter(change.logged(entity.id)!.statements, [value], newId);
  change.apply(statementEvents(entity.id, undefined, variant));
}

/** A heading that this very import has made is news to nobody, and can give way at once. */
function isReliedOn(change: Withdrawal, id: string, batch: string): boolean {
  const { view } = change.shared;
  if (membersOf(change, id).some((member) => change.isWorkedOn(member))) return true;
  const isNew = view.changeAt(view.revisions(id).at(-1) ?? 0)?.batch === batch;
  return !isNew && change.linkers(id).length > 0;
}

/** Until a reviewer decides, and after if they decline, the heading is found by its successors too. */
function keepFor(
  change: Withdrawal,
  id: string,
  { successors }: Pick<HeadingChange, 'successors'>,
) {
  for (const one of successors) {
    if (successors.length > 1 && !change.entity(one.id)) {
      if (change.shared.state.events.length > 0) throw new NeedsOwnChange();
      change.apply([created(one)]);
    }
    addVariant(change, id, new Headings(change.entity).derive(one).own, AUTHORIZED_FORM);
  }
}

export async function cancelHeading(
  change: Withdrawal,
  { deletion, held, batch, described }: Cancelling,
): Promise<Cancellation> {
  const finder = new PendingImport(change.shared.view, newId);
  // A stub has no heading, and a deleted record may have had its heading changed since it was imported.
  const authority = [deletion.record, ...held].flatMap(({ marc }) => authorityIn(marc) ?? [])[0];
  const owner = authority && finder.ownerOf(identityOf(finder, authority.heading));
  const meant = held[0]?.entity ?? (authority && describedBy(authority, described)) ?? owner?.id;
  const id = change.entity(meant ?? '')?.id;
  for (const record of held) change.withdraw(record);
  const others = await change.shared.load(id ? change.recordsLeft(id) : []);
  const live = others.flatMap(({ marc }) => authorityIn(marc) ?? []);
  const present = id && new Headings(change.entity).identityOf(id);
  const isUpheld = live.some(({ heading }) => identityOf(finder, heading) === present);
  const relied = !!id && !isUpheld && isReliedOn(change, id, batch);

  const said = new Set(others.flatMap(({ supplied }) => supplied.map((one) => one.statement)));
  // A heading that stays is still linked to its authority, and still found by its variants.
  const links = relied ? statementsOf(change.entity(id)!, ...KEPT).map((one) => one.id) : [];
  const isNeeded = (statement: string): boolean =>
    said.has(statement) || links.includes(statement) || !!finder.grouped(`shared|${statement}`)[0];
  for (const record of held) change.unsay(record, (_entity, statement) => isNeeded(statement));
  if (!authority || isUpheld || (live.length > 0 && owner?.id !== id)) return (change.sweep(), {});

  const taken = live.flatMap(({ heading }) => sketchOf(finder, heading) ?? []);
  const found = successorsOf(change, finder, deletion, authority, { id, taken });
  const into = found.successors.length === 1 && !found.incomplete ? found.successors[0] : undefined;
  const from = id === undefined ? undefined : change.entity(id)!;
  const fits = from && (from.type === into?.type || isOneOf(REPLACEABLE_TYPES, from.type));
  const givesWay = into && (!from || (fits && !relied));
  if (givesWay && from) redirect(change, from, into);
  else if (givesWay) addVariant(change, into.id, authority.authorized.text, FORMER_HEADING);
  change.sweep(...(id && held.length > 0 ? [id] : []));
  if (givesWay) return { replacement: new Headings(change.entity).of(into.id)?.text };
  if (!id || !change.entity(id)) return {};
  keepFor(change, id, found);
  return { awaits: { entity: id, ...found, cancelled: true } };
}
