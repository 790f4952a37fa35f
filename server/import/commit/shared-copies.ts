// One copy for each barcode, however many records carry it.
import type { SourceRecord } from '../../../events/schemas/events.ts';
import { statementsOf, targetsOf, valueOf, type Value } from '../../../rules/entity.ts';
import { barcodesOf, couldBeOneCopy, locationsAgree } from '../../../rules/matching/copies.ts';
import type { PendingImport } from './pending-import.ts';
import { bind, titleOfCopy, unbind } from './volume-links.ts';

/** A shorter one is a running number, which a library may start afresh for each title. */
const SHORTEST_BARCODE = 5;

/** Under it are filed the copy, and the titles whose records say that they are in it. */
export const barcodeKey = (library: string, barcode: string): string =>
  `barcode|${library}|${barcode}`;

const keysOf = (library: string, copy: readonly Value[]): string[] =>
  barcodesOf(copy)
    .filter(({ length }) => length >= SHORTEST_BARCODE)
    .map((barcode) => barcodeKey(library, barcode));

/** Says that a record of a title other than the copy's own carries the copy too. */
const claimKey = (item: string, manifestation: string): string => `claim|${item}|${manifestation}`;

export const isClaimed = (pending: PendingImport, item: string, title: string): boolean =>
  pending.membersOf(title).some((member) => pending.grouped(claimKey(item, member)).length > 0);

const claimOf = (record: SourceRecord | undefined, item: string): string | undefined =>
  record?.grouping.keys.find(({ key }) => key.startsWith(claimKey(item, '')))?.key.split('|')[2];

/** The item that has a copy's barcode. If no library is named, their locations must agree too. */
export function withBarcode(
  pending: PendingImport,
  library: string,
  copy: readonly Value[],
): string | undefined {
  return keysOf(library, copy)
    .flatMap((key) => pending.grouped(key))
    .find((id) => {
      // A record that is being placed again has withdrawn its statements for the moment.
      const states = [pending.entity(id), pending.view.entity(id)];
      return states.some(
        (item) =>
          item?.type === 'item' &&
          barcodesOf(item.statements).length > 0 &&
          couldBeOneCopy(item.statements, copy) &&
          (!!library || locationsAgree(item.statements, copy)),
      );
    });
}

export function fileBarcodes(
  pending: PendingImport,
  library: string,
  item: string,
  copy: readonly Value[],
): void {
  for (const key of keysOf(library, copy)) {
    const titles = pending
      .grouped(key)
      .filter((id) => pending.entity(id)?.type === 'manifestation');
    for (const title of titles) bind(pending, item, title);
    pending.group(key, item);
  }
}

export interface Claim {
  manifestation: string;
  /** The manifestation that it is about to be merged into. */
  lead?: string | undefined;
  /** The record's last version. */
  old?: SourceRecord | undefined;
}

/** Shows a copy under the title of one more record that carries it. */
export function claimCopy(
  pending: PendingImport,
  item: string,
  { manifestation, lead, old }: Claim,
): void {
  const [own] = targetsOf(pending.logged(item)!, 'manifestation');
  if (own === undefined) pending.say(item, { element: 'manifestation', target: manifestation });
  // If the record had it and had no claim, a person has moved it.
  const moved = old?.supplied.some(({ entity }) => entity === item) && !claimOf(old, item);
  if (own === undefined || own === manifestation || moved) return;
  pending.group(claimKey(item, manifestation), item);
  if (titleOfCopy(pending, item) !== lead) bind(pending, item, manifestation);
}

/** The claims that one change has given up. Their keys stay until it is logged. */
const givenUp = new WeakMap<PendingImport, Set<string>>();

export function restoreCopy(pending: PendingImport, item: string): void {
  const now = pending.logged(item)!.statements;
  for (const statement of pending.view.logged(item)?.statements ?? []) {
    if (statement.element !== 'also-contains' && !now.some(({ id }) => id === statement.id))
      pending.say(item, valueOf(statement), true);
  }
}

/** Leaves a copy that a record no longer carries to the others that do. Tells whether there are any. */
export function handOver(pending: PendingImport, item: string, old: SourceRecord): boolean {
  const logged = pending.logged(item);
  const [link] = logged ? statementsOf(logged, 'manifestation') : [];
  if (!link) return false;
  const gone = givenUp.get(pending) ?? new Set<string>();
  const own = claimOf(old, item) ?? link.target!;
  givenUp.set(pending, gone.add(claimKey(item, own)));
  const heir = [link.target!, ...targetsOf(logged!, 'also-contains')]
    .flatMap((title) => [title, ...pending.membersOf(title)])
    .filter((title) => pending.entity(title) && !gone.has(claimKey(item, title)))
    .find((title) => title === link.target || pending.grouped(claimKey(item, title)).length > 0);
  if (!heir) return false;
  restoreCopy(pending, item);
  if (heir !== link.target) {
    pending.unsay(item, link);
    pending.say(item, { element: 'manifestation', target: heir }, true);
  }
  unbind(pending, item, heir === link.target ? own : heir);
  return true;
}
