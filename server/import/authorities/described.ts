import type { Authority } from '../../../rules/incoming/description.ts';

/** For records that were fetched for the catalog's own headings: by each number, the entity's id. */
export type Described = ReadonlyMap<string, string>;

export const describedBy = ({ numbers }: Authority, described?: Described): string | undefined =>
  numbers.flatMap((number) => described?.get(number) ?? [])[0];
