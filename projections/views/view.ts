import type { Entity } from '../../rules/entity.ts';
import type { Heading } from '../../rules/headings/index.ts';

/** One read model's tables. */
export interface View {
  schema: string;
  /**
   * Queries that give its whole content, so that two files can be compared. Row numbers differ
   * between files, so they give `tag(n)`, a number made from the entity's permanent id.
   */
  content: Record<string, string>;
}

/** An entity with its row number, by which the other views refer to it. */
export interface Stored extends Entity {
  n: number;
}

/** An entity, with what it derives from the others. */
export interface Derived {
  entity: Stored;
  heading: Heading;
  /** Whether nothing has been derived for it yet, so that there is nothing to compare with. */
  fresh: boolean;
}
