// Sets of bibliographic records, and how they combine. A record is found by its manifestation.
import type { Step } from '../../../rules/displays/arrays.ts';
import { PARENT_LINKS } from '../../../rules/elements/index.ts';
import * as members from '../../sets/members.ts';
import type { Reader } from '../reader.ts';

/** A manifestation's id, and which of its records is meant, counting from 0. */
export type RecordRef = [id: string, ordinal: number];

/** A set of entities, which is not worked out until the whole query is known to be sound. */
export type LazySet = (reader: Reader) => members.Members;

export interface RecordSet {
  /** Manifestations. */
  set: LazySet;
  /** The only records meant, where they were named one by one. */
  only?: RecordRef[] | undefined;
}

const DOWNWARD = PARENT_LINKS.filter((element) => element !== 'manifestation');

export const NOTHING: RecordSet = { set: () => members.NONE, only: [] };

export const EVERYTHING: RecordSet = { set: ({ sets }) => sets.ofType('manifestation') };

/** The manifestations among or below some descriptions (Yee 0.15), by these further links too. */
export function below(descriptions: LazySet, links: readonly string[] = []): RecordSet {
  const down: Step = { way: 'back', elements: [...DOWNWARD, ...links] };
  return {
    set(reader) {
      let reached = descriptions(reader);
      for (let newest = reached; newest.length > 0; reached = members.union(reached, newest)) {
        newest = members.without(reader.sets.step(newest, down), reached);
      }
      return reader.sets.typed(reached, ['manifestation']);
    },
  };
}

/** The given descriptions, plus those that one of these steps leads to. */
export function extended(descriptions: LazySet, ...steps: Step[]): LazySet {
  return (reader) => {
    const given = descriptions(reader);
    return members.union(given, ...steps.map((step) => reader.sets.step(given, step)));
  };
}

export function both(a: RecordSet, b: RecordSet): RecordSet {
  return {
    set: (reader) => members.intersection(a.set(reader), b.set(reader)),
    only: a.only ?? b.only,
  };
}

export function either(a: RecordSet, b: RecordSet): RecordSet {
  return {
    set: (reader) => members.union(a.set(reader), b.set(reader)),
    only: a.only && b.only && [...a.only, ...b.only],
  };
}

export function without(a: RecordSet, b: RecordSet): RecordSet {
  return { set: (reader) => members.without(a.set(reader), b.set(reader)), only: a.only };
}
