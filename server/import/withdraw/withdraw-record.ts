// Withdraws a bibliographic or holdings record, with all that only it brought.
import { unjoinEdition } from '../../../events/commands/joins/own-edition.ts';
import { Unjoining } from '../../../events/commands/joins/unjoining.ts';
import { newId } from '../../../events/ids.ts';
import type { SourceRecord } from '../../../events/schemas/events.ts';
import { isEntityEvent, statementEvents } from '../../../events/state/evolve.ts';
import { membersOf, survivorOf } from '../../../events/state/merged.ts';
import { controlValue } from '../../../formats/marc/record.ts';
import { PARENT_LINKS, parentsOf } from '../../../rules/elements/index.ts';
import type { Statement } from '../../../rules/entity.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { linksIn } from '../../../rules/statements/mentions.ts';
import { AIMED_BYTES } from '../commit/build-change.ts';
import { NeedsOwnChange, Withdrawal } from './withdrawal.ts';

/** Each has to be read from the log. A work with more keeps what a withdrawn record said of it. */
const MOST_FELLOW_RECORDS = 500;

const MOST_LINKS_A_PART = 300;

const statementsOf = (records: readonly SourceRecord[]): Set<string> =>
  new Set(records.flatMap(({ supplied }) => supplied.map(({ statement }) => statement)));

/** The items that a record describes. */
function itemsOf(change: Withdrawal, { entity, supplied, grouping }: SourceRecord): string[] {
  const embedded = grouping.keys.filter(({ key }) => /^(embedded|holdings)\|/.test(key));
  const ids = new Set([entity, ...[...supplied, ...embedded].map((one) => one.entity)]);
  return [...ids].filter((id) => change.logged(id)?.type === 'item');
}

/** The records of an edition: bibliographic ones, instalments of copies, and holdings. */
function recordsAround(change: Withdrawal, edition: string): Promise<SourceRecord[]> {
  const described = [edition, ...change.linkers(edition, ['manifestation'])];
  return change.shared.load(described.flatMap((id) => change.recordsLeft(id)));
}

/** Takes a record's items away, but for those that one of the `others` describes too. */
function removeItems(change: Withdrawal, record: SourceRecord, others: readonly SourceRecord[]) {
  const described = new Set(others.flatMap((one) => itemsOf(change, one)));
  for (const item of itemsOf(change, record).filter((id) => !described.has(id))) {
    for (const member of membersOf(change, survivorOf(change, item)))
      change.requireUntouched(member);
    redirectLinks(change, item);
    change.erase(item);
  }
}

/** Turns other records' links to an entity that is going towards its heir, or else removes them. */
function redirectLinks(change: Withdrawal, id: string, heir?: string): void {
  change.requireUnlinkedByHand(id);
  for (const source of change.linkers(id).flatMap((one) => membersOf(change, one))) {
    for (const link of change.logged(source)!.statements) {
      if (!linksIn(link).includes(id)) continue;
      if (heir && link.target === id && survivorOf(change, source) !== heir)
        change.apply(statementEvents(source, link, { ...link, target: heir }));
      else change.remove(source, link);
    }
  }
}

export async function withdrawHoldings(change: Withdrawal, record: SourceRecord): Promise<void> {
  change.withdraw(record);
  const editions = itemsOf(change, record).flatMap((id) => parentsOf(change.entity(id)!));
  const others = editions[0] ? await recordsAround(change, editions[0]) : [];
  removeItems(change, record, others);
  const said = statementsOf(others);
  change.unsay(record, (_entity, statement) => said.has(statement));
  change.sweep();
}

/** Takes a record's manifestation out of its edition, and gives the one that the rest are then in. */
function leaveEdition(change: Withdrawal, record: SourceRecord, others: readonly SourceRecord[]) {
  const { view, state } = change.shared;
  const edition = survivorOf(change, record.entity);
  const members = membersOf(change, edition);
  if (members.length === 1) return undefined;
  // A person's merge has chosen among the records' statements.
  for (const id of change.mergedInto(record.entity))
    if (change.mergerOf(id)!.reason === undefined) change.requireUntouched(id);
  const related = new Set([...members, ...view.linkers(edition)]);
  if (state.named.some((id) => related.has(id))) throw new NeedsOwnChange();
  const records = [record, ...others.filter(({ kind }) => !kind)];
  const parting = new Unjoining(view, edition, records, newId);
  unjoinEdition(
    parting,
    record,
    others.filter(({ kind }) => kind),
  );
  const restored = parting.events.filter(isEntityEvent);
  if (restored.some((event) => state.named.includes(event.entity))) throw new NeedsOwnChange();
  change.apply(restored);
  return survivorOf(
    change,
    members.find((id) => id !== record.entity)!,
  );
}

/** The statements that the other records of these works have supplied. Undefined if they are too many. */
async function saidByOthers(change: Withdrawal, works: readonly string[]) {
  const reached = new Set(works.filter((id) => change.entity(id)));
  for (const id of reached) {
    if (reached.size > 2 * MOST_FELLOW_RECORDS) return undefined;
    if (change.entity(id)!.type === 'manifestation') continue;
    for (const child of change.linkers(id, PARENT_LINKS)) reached.add(child);
  }
  const records = [...reached].flatMap((id) => change.recordsLeft(id));
  if (records.length > MOST_FELLOW_RECORDS) return undefined;
  return statementsOf(await change.shared.load(records.sort((a, b) => a.position - b.position)));
}

/** The other records of a record's edition: those that carry its own copies, and the rest. */
async function fellowsOf(change: Withdrawal, record: SourceRecord) {
  const own = record.entity;
  const around = (await recordsAround(change, own)).filter(({ id }) => id !== record.id);
  const isAlone = around.every(({ kind }) => kind);
  const namesakes = around.filter((one) => !one.kind && one.controlNumber === record.controlNumber);
  const isAttached = ({ kind, entity, source, marc }: SourceRecord): boolean => {
    if (kind !== 'holdings') return kind === 'copies' && entity === own;
    const numbered = controlValue(marc, '004')?.trim() === record.controlNumber;
    return isAlone || (numbered && (source === record.source || namesakes.length === 0));
  };
  return { attached: around.filter(isAttached), others: around.filter((one) => !isAttached(one)) };
}

/** Takes some of a record's copies, or else of its links, where its `whole` withdrawal is too large. */
export async function withdrawPart(whole: Withdrawal, record: SourceRecord): Promise<Withdrawal> {
  const change = new Withdrawal(whole.shared);
  const { attached, others } = await fellowsOf(change, record);
  let bytes = 0;
  for (const one of attached) {
    const before = change.events.length;
    removeItems(change, one, [record, ...others]);
    change.withdraw(one);
    if ((bytes += JSON.stringify(change.events.slice(before)).length) > AIMED_BYTES / 2) break;
  }
  let room = attached.length > 0 ? 0 : MOST_LINKS_A_PART;
  change.unsay(record, ({ id, statements }, statement) => {
    const isIt = (one: Statement): boolean => one.id === statement;
    const goes = !whole.logged(id)?.statements.some(isIt);
    return !goes || !statements.find(isIt)!.target || room-- <= 0;
  });
  change.sweep();
  return change;
}

export async function withdrawBibliographic(
  change: Withdrawal,
  record: SourceRecord,
): Promise<void> {
  const own = record.entity;
  if (!change.logged(own)) return change.withdraw(record);
  change.requireUntouched(own);
  const { attached, others } = await fellowsOf(change, record);
  const parents = parentsOf(change.entity(own)!).map((id) => change.entity(id)!);
  const lines = parents.map((parent) => [...ancestorsOf(parent, change.entity), parent]);
  const heir = leaveEdition(change, record, [...attached, ...others]);
  for (const one of [...attached, record]) {
    removeItems(change, one, others);
    change.withdraw(one);
  }
  redirectLinks(change, own, heir);
  change.erase(own);
  const levels = lines.flat().map(({ id }) => id);
  change.requireNoWorkStranded(levels);
  change.sweep(...levels.toReversed());

  const said = await saidByOthers(
    change,
    lines.map(([work]) => work!.id),
  );
  const copies = statementsOf(others);
  for (const one of [...attached, record]) {
    change.unsay(one, ({ type }, statement) =>
      type === 'item' ? copies.has(statement) : (said?.has(statement) ?? true),
    );
  }
  change.sweep();
}
