// The orders in which the entities under one can stand (Yee 14).
import { understandDate } from '../text/dates.ts';
import { compareText, targetsOf, textOf, textsOf, type Entity } from '../entity.ts';
import { filingKey } from '../text/filing.ts';
import { LANGUAGE_ELEMENTS } from '../lineage.ts';
import { datesOf, ownOrBelow, type Branches } from './branch.ts';
import { typeOfExpression } from './versions.ts';

export const SORTS = [
  'language',
  'date',
  'version',
  'contributor',
  'publisher',
  'series',
  'edition',
  'type',
] as const;
export type Sort = (typeof SORTS)[number];

const OPEN_END = 9999_12_31;
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

/** "Rev. 2nd ed." and "Second edition" are both edition 2. */
function editionNumber(statement: string): string | undefined {
  const word = ORDINALS.findIndex((ordinal) => statement.toLowerCase().includes(ordinal));
  const number = /\d+/.exec(statement)?.[0] ?? (word >= 0 ? String(word + 1) : undefined);
  return number && `Edition ${number}`;
}

const texts = (entity: Entity, tree: Branches, element: string): string[] =>
  ownOrBelow(entity, tree, element).flatMap(({ text }) => text ?? []);

const VALUES: Record<Exclude<Sort, 'date'>, (entity: Entity, tree: Branches) => string[]> = {
  language: (entity) => textsOf(entity, ...LANGUAGE_ELEMENTS).slice(0, 1),
  version: (entity, tree) => {
    const name = textOf(entity, 'version');
    return name ? [name] : texts(entity, tree, 'edition').flatMap((t) => editionNumber(t) ?? []);
  },
  contributor: (entity, tree) =>
    targetsOf(entity, 'contributor')
      .slice(0, 1)
      .flatMap((id) => tree.of(id)?.text ?? []),
  publisher: (entity, tree) => texts(entity, tree, 'publisher'),
  series: (entity, tree) =>
    ownOrBelow(entity, tree, 'series', 'series-statement').map(({ text, target, designation }) =>
      [text ?? tree.of(target)?.text, designation].filter(Boolean).join(' ; '),
    ),
  edition: (entity, tree) => texts(entity, tree, 'edition'),
  type: (entity, tree) => (entity.type === 'expression' ? [typeOfExpression(entity, tree)] : []),
};

export interface Sorted {
  entity: Entity;
  /** What it is filed under, for any order but by date. */
  under?: string | undefined;
}

/** Entities that lack the key go last, whichever way the rest run. */
function compare(a: string | undefined, b: string | undefined, sign: number): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return sign * compareText(a, b);
}

/** An original stands before its reproductions, and those in the order in which they were made. */
function reproducedIn(entity: Entity): number {
  const note = textOf(entity, 'reproduces');
  return note === undefined ? 0 : Number(/\d{4}/.exec(note)?.[0] ?? 9999);
}

export function sorted(entities: Entity[], tree: Branches, sort: Sort, down: boolean): Sorted[] {
  const sign = down ? -1 : 1;
  return entities
    .map((entity) => {
      const values = sort === 'date' ? [] : VALUES[sort](entity, tree);
      const [under] = values.sort((a, b) => compareText(filingKey(a), filingKey(b)));
      // With the latest first, what has come out many times stands by the last of them.
      const first = datesOf(entity, tree).at(down ? -1 : 0);
      const days = first && [first.key, understandDate(first.text)?.latest ?? OPEN_END];
      const date = days?.map((day) => String(day).padStart(8, '0')).join();
      return { entity, under, key: under && filingKey(under), date };
    })
    .sort(
      (a, b) =>
        compare(a.key, b.key, sign) ||
        compare(a.date, b.date, sign) ||
        reproducedIn(a.entity) - reproducedIn(b.entity) ||
        compareText(tree.of(a.entity.id)!.filing, tree.of(b.entity.id)!.filing) ||
        compareText(a.entity.id, b.entity.id),
    );
}

/** Readers want the latest edition of non-fiction first, and the earliest of all else (Yee 15). */
export function latestFirst(work: Entity): boolean {
  return textsOf(work, 'form').some((form) => /^non-fiction|^reference work/.test(form));
}

/** A serial's titles, the latest first. Their links decide, and their dates where those don't. */
export function inSequence(titles: Sorted[]): Sorted[] {
  const byId = new Map(titles.map(({ entity }) => [entity.id, entity]));
  const place = ({ entity }: Sorted): number => {
    const earlier = new Set([entity.id]);
    for (const id of earlier) {
      for (const target of targetsOf(byId.get(id)!, 'continues')) {
        if (byId.has(target)) earlier.add(target);
      }
    }
    return earlier.size;
  };
  return titles.toReversed().sort((a, b) => place(b) - place(a));
}
