// The shapes in which queries answer.
import type { EntityType, Statement } from '../../rules/entity.ts';
import type { Limit } from '../../rules/lineage.ts';
import type { ChangeCredit } from './history.ts';

export type * from './history.ts';

export interface Reference {
  id: string;
  type: EntityType;
  heading: string;
}

export interface Result extends Reference {
  /** How it bears on the entity in whose array it stands. */
  roles?: string[];
  /** A title of its own that the search found. */
  title?: string;
  /** For an expression, whose heading need not be unique, what tells it from the others. */
  detail?: string;
  /** The vocabulary of a subject, genre or class number. */
  scheme?: string;
  /** How many works stand under a name or subject, or how many manifestations under a work. */
  count?: number;
}

export interface LimitCount {
  /** What to send in order to limit by it. */
  term: string;
  label: string;
  count: number;
}

export type LimitCounts = Record<Limit, LimitCount[]>;

export interface Results {
  total: number;
  results: Result[];
  next: string | null;
  limits?: LimitCounts;
}

export interface BrowseEntry extends Result {
  /** For a variant, the heading that it leads to. */
  see?: string;
  seeAlso?: Reference[];
}

export interface BrowsePage {
  entries: BrowseEntry[];
  previous: string | null;
  next: string | null;
}

export interface ShownStatement extends Statement {
  targetHeading?: string;
  targetType?: EntityType;
  targetScheme?: string;
  /** The heading of each entity that its text links to as [[id]]. */
  mentions?: Record<string, string>;
}

export interface ArraySummary {
  name: string;
  label: string;
  total: number;
}

export interface EntityAnswer extends Reference {
  /** The position of the last change to it. */
  revision: number;
  statements: ShownStatement[];
  /** The entities above it, from the work down. */
  ancestors: Reference[];
  warnings: string[];
  /** For an earlier revision, the last change that had been made to the catalog. */
  after?: ChangeCredit;
  /** A cataloger's change to its heading waits for a reviewer. */
  protected?: boolean;
  /** The entities that have been merged into it, each with the change that did so. */
  merged?: (Reference & { change: string })[];
  /** For a description below a work, its ISBD paragraphs at each of the three levels of detail. */
  isbd?: string[][];
}

export interface TreeNode {
  /** An entity's id. A group has its work's. */
  id: string;
  type: EntityType | 'group';
  label: string;
  detail?: string;
  /** What it is filed under in the order asked for. */
  under?: string;
  warnings?: string[];
  /** The search found it, or something below it. */
  matched?: boolean;
  /** The album or anthology that this manifestation mainly carries, and the place on it. */
  on?: Reference & { designation?: string };
  children: TreePage;
}

export interface TreePage {
  total: number;
  nodes: TreeNode[];
  next: string | null;
}

export interface Tree extends TreePage {
  /** A work's only expression, which the display skips through. */
  through?: Omit<TreeNode, 'children'>;
  limits?: LimitCounts;
}
