// A manifestation with everything above and below it: what one bibliographic record describes.
import { parentsOf } from '../../../rules/elements/index.ts';
import { mainStatementsOf, withoutProvisional } from '../../../rules/entity.ts';
import type { Entity, Lookup, Statement } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';

/** The code under which Collocate's own ids travel, in 003, 040 and $0. */
export const AGENCY = 'Collocate';
export const OWN_ID = `(${AGENCY})`;

export interface Levels {
  lookup: Lookup;
  manifestation: Entity;
  /** From the principal work down to the manifestation. */
  chain: Entity[];
  work: Entity | undefined;
  expression: Entity | undefined;
  /** The principal expression comes first. */
  embodied: { work: Entity; expression: Entity }[];
  items: Entity[];
}

export function levelsOf(manifestation: Entity, items: Entity[], lookup: Lookup): Levels {
  const chain = [...ancestorsOf(manifestation, lookup), manifestation];
  const ofType = (line: Entity[], type: string) => line.find((one) => one.type === type);
  const pairs = parentsOf(manifestation).flatMap((id) => {
    const parent = lookup(id);
    const line = parent ? [...ancestorsOf(parent, lookup), parent] : [];
    const [work, expression] = [ofType(line, 'work'), ofType(line, 'expression')];
    return work && expression ? { work, expression } : [];
  });
  const embodied = [...new Map(pairs.map((pair) => [pair.expression.id, pair])).values()];
  const [work, expression] = [ofType(chain, 'work'), ofType(chain, 'expression')];
  return { lookup, manifestation, chain, work, expression, embodied, items };
}

/** The statements of the lowest level that has the element (Yee 0.15). */
export function nearest(chain: readonly Entity[], element: string): Statement[] {
  return chain.map((one) => mainStatementsOf(one, element)).findLast((all) => all.length > 0) ?? [];
}

/** The levels from the lowest that has a title. Another level's subtitle does not go with it. */
export function titled(chain: Entity[]): Entity[] {
  const lowest = chain.findLastIndex((one) => mainStatementsOf(one, 'title').length > 0);
  return chain.slice(Math.max(lowest, 0));
}

/** A lookup stands for one unchanging state of the catalog, so what is made from it can be kept. */
export function perState<Made>(make: (lookup: Lookup) => Made): (lookup: Lookup) => Made {
  const made = new WeakMap<Lookup, Made>();
  return (lookup) => made.get(lookup) ?? made.set(lookup, make(lookup)).get(lookup)!;
}

/** The catalog without the qualifiers that an import added and nobody has confirmed. */
export const confirmed = perState((lookup): Lookup => (id) => {
  const entity = lookup(id);
  return entity && isProvisional(entity) ? withoutProvisional(entity) : entity;
});

/** Whether a heading goes out without a qualifier that it has here, and so may not be unique. */
export const isProvisional = (entity: Entity | undefined): boolean =>
  entity?.statements.some(({ provisional }) => provisional) ?? false;

const headingsIn = perState((lookup) => new Headings(lookup));

export function headingText(id: string, lookup: Lookup): string {
  return headingsIn(confirmed(lookup)).of(id)?.text ?? '';
}
