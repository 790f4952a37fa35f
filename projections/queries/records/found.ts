// Sets of bibliographic records, and how they combine. A record is found by its manifestation.
import type { Step } from '../../../rules/displays/arrays.ts';
import { PARENT_LINKS } from '../../../rules/elements/index.ts';
import * as members from '../../sets/members.ts';
import type { Reader } from '../reader.ts';

/** A manifestation's id, and which of its records is meant, counting from 0. */
export type Place = [id: string, ordinal: number];

/** A set of entities, which is not worked out until the whole query is known to be sound. */
export type Finding = (reader: Reader) => members.Members;

export interface Found {
  /** Manifestations. */
  set: Finding;
  /** The only records meant, where they were named one by one. */
  only?: Place[] | undefined;
}

const DOWNWARD = PARENT_LINKS.filter((element) => element !== 'manifestation');

export const NOTHING: Found = { set: () => members.NONE, only: [] };

export const EVERYTHING: Found = { set: ({ sets }) => sets.ofType('manifestation') };

/** The manifestations among or below some descriptions (Yee 0.15), by these further links too. */
export function below(descriptions: Finding, links: readonly string[] = []): Found {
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

/** Some descriptions, and whatever one of these steps leads to. */
export function extended(descriptions: Finding, ...steps: Step[]): Finding {
  return (reader) => {
    const given = descriptions(reader);
    return members.union(given, ...steps.map((step) => reader.sets.step(given, step)));
  };
}

export function both(a: Found, b: Found): Found {
  return { set: (reader) => members.common(a.set(reader), b.set(reader)), only: a.only ?? b.only };
}

export function either(a: Found, b: Found): Found {
  return {
    set: (reader) => members.union(a.set(reader), b.set(reader)),
    only: a.only && b.only && [...a.only, ...b.only],
  };
}

export function without(a: Found, b: Found): Found {
  return { set: (reader) => members.without(a.set(reader), b.set(reader)), only: a.only };
}
