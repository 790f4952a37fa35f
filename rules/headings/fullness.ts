import { textOf, textsOf, type Entity } from '../entity.ts';

const yearsIn = (dates = ''): number => dates.match(/\d{3,4}/g)?.length ?? 0;

/** Whether one statement of dates closes or completes another: "1908-1977" and "1908-". */
export function hasFullerDates(dates: string | undefined, other: string | undefined): boolean {
  const known = other?.match(/\d{3,4}/g) ?? [];
  return yearsIn(dates) > known.length && known.every((year) => dates!.includes(year));
}

const initialsIn = (entity: Entity): number =>
  textsOf(entity, 'name')
    .join(' ')
    .match(/(?<!\p{L})\p{Lu}(?!\p{L})/gu)?.length ?? 0;

const isSpeltOut = (entity: Entity): boolean =>
  initialsIn(entity) === 0 || textOf(entity, 'fuller-form') !== undefined;

/** Positive if the first of two forms of a name says more: by its dates, else by its forenames. */
export function compareFullness(a: Entity, b: Entity): number {
  const [ours, theirs] = [textOf(a, 'dates'), textOf(b, 'dates')];
  const dated = +hasFullerDates(ours, theirs) - +hasFullerDates(theirs, ours);
  return dated || (a.type === 'person' ? +isSpeltOut(a) - +isSpeltOut(b) : 0);
}
