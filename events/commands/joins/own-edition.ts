// Undoes an edition join: one record's manifestation comes back, with the record's own copies.
import { statementsOf, targetsOf } from '../../../rules/entity.ts';
import { supersededBy } from '../../../rules/matching/editions/surplus.ts';
import { linksIn } from '../../../rules/statements/mentions.ts';
import type { SourceRecord } from '../../schemas/events.ts';
import { statementEvents, unmerged } from '../../state/evolve.ts';
import { membersOf, shownBy, survivorOf } from '../../state/merged.ts';
import type { LoggedState } from '../../state/view.ts';
import { embodiedBy } from '../move-edition.ts';
import type { Unjoining } from './unjoining.ts';

/** The entities that imports have merged directly into one. */
export const joinedTo = (view: LoggedState, id: string): string[] =>
  view.mergedInto(id).filter((one) => view.mergerOf(one)?.reason);

const numbersIn = ({ grouping }: SourceRecord, prefix: string): string[] =>
  grouping.keys.flatMap(({ key }) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));

/** The manifestation of the bibliographic record that a record's copies belong to. */
function ownerOf(copies: SourceRecord, records: readonly SourceRecord[]): string | undefined {
  if (copies.kind !== 'holdings') return copies.entity;
  const link = copies.marc.fields.find(({ tag }) => tag === '004');
  const numbered = records.filter(
    ({ controlNumber }) => link && 'value' in link && link.value.trim() === controlNumber,
  );
  const cited = numbersIn(copies, 'copy-of|').flatMap((number) =>
    records.filter((one) => numbersIn(one, 'number|').includes(number)),
  );
  return (numbered.find(({ source }) => source === copies.source) ?? cited[0] ?? numbered[0])
    ?.entity;
}

/** Gives each imported copy to the manifestation that its own record now describes. */
function divideCopies(change: Unjoining, carriers: readonly SourceRecord[]): void {
  const items = new Set(change.view.linkers(change.edition, ['manifestation']));
  for (const carrier of [...change.records, ...carriers]) {
    const owner = ownerOf(carrier, change.records);
    const own = new Set([carrier.entity, ...carrier.supplied.map(({ entity }) => entity)]);
    for (const item of owner ? [...own].filter((id) => items.delete(id)) : []) {
      const [link] = statementsOf(change.logged(item)!, 'manifestation');
      if (link && survivorOf(change, link.target!) !== survivorOf(change, owner!))
        change.apply(statementEvents(item, link, { ...link, target: owner }));
    }
  }
}

/** While a manifestation was merged, the edition may have moved, and what it linked to have gone. */
function catchUp(change: Unjoining, id: string): void {
  const places = targetsOf(change.view.entity(change.edition)!, 'embodies');
  const expressionOf = (target?: string) => embodiedBy(change, target).expression?.id;
  const [link] = statementsOf(change.logged(id)!, 'embodies');
  if (places[0] && !link) change.add(id, { element: 'embodies', target: places[0] });
  else if (places[0] && !places.map(expressionOf).includes(expressionOf(link!.target)))
    change.apply(statementEvents(id, link, { ...link!, target: places[0] }));
  for (const member of membersOf(change, id)) {
    for (const statement of change.logged(member)!.statements) {
      if (linksIn(statement).some((target) => !change.entity(target)))
        change.apply(statementEvents(member, statement, undefined));
    }
  }
}

/** Merges a manifestation as an import does, so that the edition keeps one description. */
function rejoin(change: Unjoining, entity: string, into: string, reason: string | undefined): void {
  const held = shownBy(change, into).map(({ statement, holder }) => ({ ...statement, holder }));
  const setAside = shownBy(change, entity).flatMap(({ statement, logged }) => {
    const rival = supersededBy(statement, held);
    return rival ? { statement: logged.id, favouring: rival.holder } : [];
  });
  change.apply([{ type: 'entity-merged', version: 1, entity, into, setAside, reason }]);
}

/** `carriers` are the holdings records and instalments that have copies of the edition. */
export function unjoinEdition(
  change: Unjoining,
  { entity: leaving }: SourceRecord,
  carriers: readonly SourceRecord[],
): void {
  const own = change.mergerOf(leaving);
  // What gave way to this record's statements would all show again, each in its own wording.
  const yielded = (own ? joinedTo(change, own.into) : []).filter((id) =>
    change.mergerOf(id)!.setAside?.some(({ favouring }) => favouring === leaving),
  );
  const staying = [...joinedTo(change, leaving), ...yielded];
  const reasons = new Map(staying.map((id) => [id, change.mergerOf(id)!.reason]));
  for (const id of own ? [leaving, ...staying] : staying)
    change.apply([unmerged(id, change.mergerOf(id)!)]);
  const heir = own?.into ?? staying[0]!;
  for (const id of [leaving, ...staying]) catchUp(change, id);
  for (const id of staying) if (id !== heir) rejoin(change, id, heir, reasons.get(id));
  divideCopies(change, carriers);
  change.dismiss(heir, leaving);
}
