// The items of a holdings record. They wait, with no manifestation, until their record comes.
import { fingerprint, statementsOf, targetsOf, type Value } from '../../../rules/entity.ts';
import type { Holdings, ProposedValue } from '../../../rules/incoming/description.ts';
import { survivorOf } from '../../../events/state/merged.ts';
import type { Intake } from './intake.ts';
import type { Linker } from './linker.ts';
import type { Revision } from './revision.ts';
import { Supplying, type Placed } from './supplying.ts';

const SHELF_MARKS = ['location', 'call-number', 'copy-number', 'barcode'];

const shelfOf = (values: readonly Value[]): string =>
  values
    .filter(({ element }) => SHELF_MARKS.includes(element))
    .map(fingerprint)
    .sort()
    .join();

/** Takes from the items the one that stands where this copy does. */
export function takeSameCopy(
  intake: Intake,
  items: Set<string>,
  copy: ProposedValue[],
): string | undefined {
  const shelf = items.size > 0 && shelfOf(copy);
  return [...items].find(
    (id) => shelf && shelfOf(intake.entity(id)!.statements) === shelf && items.delete(id),
  );
}

const isHeld = (intake: Intake, item: string): boolean => intake.isFlagged('holdings', item);

/** Gives a manifestation the items that were waiting for a record with one of these numbers. */
export function adoptItems(intake: Intake, manifestation: string, numbers: string[]): string[] {
  const items = numbers.flatMap((number) => intake.grouped(`copy-of|${number}`));
  for (const item of items) intake.say(item, { element: 'manifestation', target: manifestation });
  const survivor = survivorOf(intake, manifestation);
  return items.filter((id) => targetsOf(intake.entity(id)!, 'manifestation')[0] === survivor);
}

function manifestationOf(intake: Intake, { numbers, controlNumber }: Holdings, source: string) {
  const logged = controlNumber ? intake.view.records(source, controlNumber) : [];
  const candidates = [
    [...new Set(logged.flatMap(({ kind, entity }) => (kind ? [] : survivorOf(intake, entity))))],
    ...numbers.map((number) => intake.grouped(`number|${number}`)),
  ];
  const [only = '', another] = candidates.find((ids) => ids.length > 0) ?? [];
  return another ? undefined : intake.entity(only)?.id;
}

export const AWAITING = 'the number in its 004, which no one bibliographic record had when it came';

export function placeHoldings(
  linker: Linker,
  holdings: Holdings,
  source: string,
  revision?: Revision,
): Placed {
  const { intake } = linker;
  const manifestation = manifestationOf(intake, holdings, source);
  const supplied = revision?.begin() ?? [];
  const known = revision?.itemsFor(holdings.items) ?? [];
  const previous = revision?.entity;
  if (!known.includes(previous)) known[0] ??= previous;
  // The bibliographic record may carry a copy of the 852.
  const embedded = new Set(
    (manifestation ? intake.groupedWith(manifestation, (id) => `embedded|${id}`) : []).filter(
      (id) => !isHeld(intake, id),
    ),
  );
  const items = holdings.items.map(
    (copy, i) =>
      known[i] ?? takeSameCopy(intake, embedded, copy) ?? intake.keep(intake.sketch('item', [])),
  );
  const supplying = new Supplying(linker, items[0]!, revision, supplied);
  const moved = revision?.old.marc.fields.some(
    (field) =>
      field.tag === '004' && 'value' in field && field.value.trim() !== holdings.controlNumber,
  );
  items.forEach((item, i) => {
    const links = moved ? statementsOf(intake.logged(item)!, 'manifestation') : [];
    for (const link of links) intake.unsay(item, link);
    const link = { element: 'manifestation', target: manifestation };
    if (manifestation) intake.say(item, link, revision?.describes(item));
    supplying.say(item, holdings.items[i]!);
    intake.flag('holdings', item);
    for (const number of holdings.numbers) intake.group(`copy-of|${number}`, item);
  });
  return supplying.finish(manifestation ? 'the number in its 004' : AWAITING);
}
