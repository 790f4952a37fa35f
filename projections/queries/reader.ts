import { Refusal } from '../../events/refusal.ts';
import type { Branches } from '../../rules/displays/branch.ts';
import { PARENT_LINKS } from '../../rules/elements/index.ts';
import { textOf, type Entity, type Statement } from '../../rules/entity.ts';
import { Headings, type Heading } from '../../rules/headings/index.ts';
import type { Preference } from '../../rules/headings/preference.ts';
import { mentionsIn } from '../../rules/statements/mentions.ts';
import type { Reference, ShownStatement } from '../answers/entities.ts';
import type { Db } from '../database/db.ts';
import type { Sets } from '../sets/sets.ts';
import { StoredSets } from '../sets/stored.ts';
import { Snapshot } from '../state/snapshot.ts';
import type { Stored } from '../views/view.ts';

/** The catalog as one request reads it, with headings in its reader's language. */
export class Reader extends Snapshot implements Branches {
  readonly headings: Headings;
  private readonly children = new Map<string, Stored[]>();
  private cachedSets: Sets | undefined;

  constructor(
    db: Db,
    readonly preference?: Preference,
    private readonly getSets: () => Sets = () => new StoredSets(db),
  ) {
    super(db);
    this.headings = new Headings(this.entity, preference);
  }

  get sets(): Sets {
    return (this.cachedSets ??= this.getSets());
  }

  of(id: string | undefined): Heading | undefined {
    return this.headings.of(id);
  }

  below({ id }: Entity): Stored[] {
    let children = this.children.get(id);
    children ??= this.linkers(id, PARENT_LINKS).map((child) => this.entity(child)!);
    this.children.set(id, children);
    return children;
  }

  required(id: string): Stored {
    return this.entity(id) ?? missingEntity();
  }

  /** Headings as they read after the change at a position. */
  headingsAt(position: number): Headings {
    return new Headings(this.at(position).entity, this.preference);
  }
}

export function missingEntity(): never {
  throw new Refusal('not-found', 'There is no such entity in the catalog.');
}

export function referenceTo({ id, type }: Entity, headings: Headings): Reference {
  return { id, type, heading: headings.of(id)!.text };
}

export function shown(statement: Statement, headings: Headings): ShownStatement {
  const mentioned = mentionsIn(statement).map((id) => [id, headings.of(id)?.text ?? ''] as const);
  if (mentioned.length > 0) return { ...statement, mentions: Object.fromEntries(mentioned) };
  const target = statement.target === undefined ? undefined : headings.entity(statement.target);
  if (!target) return statement;
  const { heading: targetHeading, type: targetType } = referenceTo(target, headings);
  return { ...statement, targetHeading, targetType, targetScheme: textOf(target, 'scheme') };
}
