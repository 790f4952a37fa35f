// The items of a holdings record. They wait, with no manifestation, until their record comes.
import { fingerprint, statementsOf, targetsOf, type Value } from '../../../rules/entity.ts';
import type { Holdings, IncomingValue } from '../../../rules/incoming/description.ts';
import { barcodesOf, couldBeOneCopy } from '../../../rules/matching/copies.ts';
import { survivorOf } from '../../../events/state/merged.ts';
import { linkBoundCopies } from './bound-volumes.ts';
import type { PendingImport } from './pending-import.ts';
import type { Linker } from './linker.ts';
import type { RecordUpdate } from './record-update.ts';
import { claimCopy, fileBarcodes, withBarcode } from './shared-copies.ts';
import { titleOfCopy } from './volume-links.ts';
import { StatementWriter, type Placed } from './statement-writer.ts';

const SHELF_MARKS = ['location', 'call-number', 'copy-number', 'barcode'];

const shelfOf = (values: readonly Value[]): string =>
  values
    .filter(({ element }) => SHELF_MARKS.includes(element))
    .map(fingerprint)
    .sort()
    .join();

/**
 * Takes from the items the one that stands where this copy does. Failing that, it takes one that
 * could be this copy, among those that are known to be the same library's.
 */
export function takeSameCopy(
  pending: PendingImport,
  items: Set<string>,
  copy: IncomingValue[],
  ours: ReadonlySet<string>,
): string | undefined {
  const shelf = items.size > 0 && shelfOf(copy);
  const said = (id: string): readonly Value[] => pending.entity(id)!.statements;
  const fitting = [...items].filter((id) => ours.has(id) && couldBeOneCopy(said(id), copy));
  const same =
    [...items].find((id) => shelf && shelfOf(said(id)) === shelf) ??
    fitting.find((id) => barcodesOf(said(id)).length > 0 && barcodesOf(copy).length > 0) ??
    fitting[0];
  if (same) items.delete(same);
  return same;
}

const isHeld = (pending: PendingImport, item: string): boolean =>
  pending.isFlagged('holdings', item);

/** Gives a manifestation the items that were waiting for a record with one of these numbers. */
export function adoptItems(
  pending: PendingImport,
  manifestation: string,
  numbers: string[],
): string[] {
  const items = numbers.flatMap((number) => pending.grouped(`copy-of|${number}`));
  for (const item of items) pending.say(item, { element: 'manifestation', target: manifestation });
  const survivor = survivorOf(pending, manifestation);
  return items.filter((id) => targetsOf(pending.entity(id)!, 'manifestation')[0] === survivor);
}

function manifestationOf(
  pending: PendingImport,
  { numbers, controlNumber }: Holdings,
  source: string,
) {
  const logged = controlNumber ? pending.view.records(source, controlNumber) : [];
  const candidates = [
    [...new Set(logged.flatMap(({ kind, entity }) => (kind ? [] : survivorOf(pending, entity))))],
    ...numbers.map((number) => pending.grouped(`number|${number}`)),
  ];
  const [only = '', another] = candidates.find((ids) => ids.length > 0) ?? [];
  return another ? undefined : pending.entity(only)?.id;
}

const embeddedKey = (manifestation: string): string => `embedded|${manifestation}`;

/** The copies in its own bibliographic record. Other libraries' records may share the manifestation. */
function ownCopies(
  pending: PendingImport,
  manifestation: string,
  { controlNumber = '' }: Holdings,
  source: string,
): string[] {
  const records = pending.view.records(source, controlNumber).filter(({ kind }) => !kind);
  const merged = pending.membersOf(manifestation).length > 1;
  const own = merged ? records.map(({ entity }) => entity) : [manifestation];
  return own.flatMap((id) => pending.grouped(embeddedKey(id)));
}

/** A location that was only inferred from a note's $5 gives way to the real one. */
function dropSuppliedLocation(pending: PendingImport, item: string, copy: IncomingValue[]): void {
  const [held] = statementsOf(pending.logged(item)!, 'location');
  if (held?.supplied && copy.some(({ element }) => element === 'location'))
    pending.unsay(item, held);
}

export const AWAITING = 'the number in its 004, which no one bibliographic record had when it came';

export function placeHoldings(
  linker: Linker,
  holdings: Holdings,
  source: string,
  update?: RecordUpdate,
): Placed {
  const { pending } = linker;
  const manifestation = manifestationOf(pending, holdings, source);
  const supplied = update?.begin() ?? [];
  const known = update?.itemsFor(holdings.items) ?? [];
  const previous = update?.entity;
  if (!known.includes(previous)) known[0] ??= previous;
  // The bibliographic record may carry a copy of the 852.
  const carried = manifestation ? pending.groupedWith(manifestation, embeddedKey) : [];
  const free = new Set(carried.filter((id) => !isHeld(pending, id)));
  const ours = new Set(manifestation && ownCopies(pending, manifestation, holdings, source));
  const { library } = holdings.boundWith;
  const shared = holdings.items.map((copy) => withBarcode(pending, library, copy));
  for (const id of [...known, ...shared]) free.delete(id ?? '');
  const items = holdings.items.map((copy, i) => {
    const own = known[i];
    if (own && (!pending.regrouping || carried.includes(own))) return own;
    if (i > 0 && !own && update?.wasDeleted(copy)) return undefined;
    const other = shared[i] === own ? undefined : shared[i];
    const same = other ?? takeSameCopy(pending, free, copy, ours);
    return same ?? own ?? pending.keep(pending.sketch('item', []));
  });
  const writer = new StatementWriter(linker, items[0]!, update, supplied);
  const moved = update?.old.marc.fields.some(
    (field) =>
      field.tag === '004' && 'value' in field && field.value.trim() !== holdings.controlNumber,
  );
  items.forEach((item, i) => {
    if (!item) return;
    const copy = holdings.items[i]!;
    const links = moved ? statementsOf(pending.logged(item)!, 'manifestation') : [];
    for (const link of links) pending.unsay(item, link);
    const link = { element: 'manifestation', target: manifestation };
    if (manifestation) pending.say(item, link, update?.describes(item));
    if (manifestation && item === shared[i] && titleOfCopy(pending, item) !== manifestation)
      claimCopy(pending, item, { manifestation, old: update?.old });
    dropSuppliedLocation(pending, item, copy);
    writer.say(item, copy);
    fileBarcodes(pending, library, item, copy);
    pending.flag('holdings', item);
    for (const number of holdings.numbers) pending.group(`copy-of|${number}`, item);
  });
  const placed = items.flatMap((item) => item ?? []);
  linkBoundCopies(pending, { manifestation, items: placed, old: update?.old }, holdings.boundWith);
  return writer.finish(manifestation ? 'the number in its 004' : AWAITING);
}
