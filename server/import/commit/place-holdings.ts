// The items of a holdings record. They wait, with no manifestation, until their record comes.
import { fingerprint, statementsOf, targetsOf, type Value } from '../../../rules/entity.ts';
import type { Holdings, IncomingValue } from '../../../rules/incoming/description.ts';
import { survivorOf } from '../../../events/state/merged.ts';
import type { PendingImport } from './pending-import.ts';
import type { Linker } from './linker.ts';
import type { RecordUpdate } from './record-update.ts';
import { StatementWriter, type Placed } from './statement-writer.ts';

const SHELF_MARKS = ['location', 'call-number', 'copy-number', 'barcode'];

const shelfOf = (values: readonly Value[]): string =>
  values
    .filter(({ element }) => SHELF_MARKS.includes(element))
    .map(fingerprint)
    .sort()
    .join();

/** Takes from the items the one that stands where this copy does. */
export function takeSameCopy(
  pending: PendingImport,
  items: Set<string>,
  copy: IncomingValue[],
): string | undefined {
  const shelf = items.size > 0 && shelfOf(copy);
  return [...items].find(
    (id) => shelf && shelfOf(pending.entity(id)!.statements) === shelf && items.delete(id),
  );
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
  const embedded = new Set(
    (manifestation ? pending.groupedWith(manifestation, (id) => `embedded|${id}`) : []).filter(
      (id) => !isHeld(pending, id),
    ),
  );
  const items = holdings.items.map(
    (copy, i) =>
      known[i] ?? takeSameCopy(pending, embedded, copy) ?? pending.keep(pending.sketch('item', [])),
  );
  const writer = new StatementWriter(linker, items[0]!, update, supplied);
  const moved = update?.old.marc.fields.some(
    (field) =>
      field.tag === '004' && 'value' in field && field.value.trim() !== holdings.controlNumber,
  );
  items.forEach((item, i) => {
    const links = moved ? statementsOf(pending.logged(item)!, 'manifestation') : [];
    for (const link of links) pending.unsay(item, link);
    const link = { element: 'manifestation', target: manifestation };
    if (manifestation) pending.say(item, link, update?.describes(item));
    writer.say(item, holdings.items[i]!);
    pending.flag('holdings', item);
    for (const number of holdings.numbers) pending.group(`copy-of|${number}`, item);
  });
  return writer.finish(manifestation ? 'the number in its 004' : AWAITING);
}
