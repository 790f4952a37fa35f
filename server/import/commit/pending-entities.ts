// The entities that one change of an import makes and alters. They are held as the log has them,
// so that what a record gives to a merged entity leaves with it if the merge is undone.
import type { Entity, Lookup } from '../../../rules/entity.ts';
import { difference, type LoggedEntity } from '../../../events/state/evolve.ts';
import { membersOf, resolved, survivorOf } from '../../../events/state/merged.ts';
import type { EntityEvent, Merger } from '../../../events/schemas/events.ts';
import type { CatalogView, LoggedState } from '../../../events/state/view.ts';

export class PendingEntities implements LoggedState {
  protected readonly changed = new Map<string, LoggedEntity | undefined>();
  private readonly shown = new Map<string, Entity | undefined>();
  private readonly members = new Map<string, string[]>();

  constructor(readonly view: CatalogView) {}

  logged(id: string): LoggedEntity | undefined {
    return this.changed.has(id) ? this.changed.get(id) : this.view.logged(id);
  }

  mergerOf(id: string): Merger | undefined {
    return this.changed.has(id) ? this.changed.get(id)?.merger : this.view.mergerOf(id);
  }

  mergedInto(id: string): string[] {
    return this.view.mergedInto(id);
  }

  /** The entity that answers to an id, and then all that are merged into it. */
  membersOf(id: string): string[] {
    if (!this.members.has(id)) this.members.set(id, membersOf(this, survivorOf(this, id)));
    return this.members.get(id)!;
  }

  readonly entity: Lookup = (id) => {
    if (this.shown.has(id)) return this.shown.get(id);
    const held = this.view.entity(id);
    return held && this.shown.has(held.id) ? this.shown.get(held.id) : held;
  };

  protected add(entity: Entity): void {
    this.changed.set(entity.id, entity);
    this.shown.set(entity.id, entity);
  }

  protected alter(id: string, statements: Entity['statements']): void {
    const [before, shown] = [this.logged(id)!, this.entity(id)!];
    const after = { ...before, statements };
    this.changed.set(id, after);
    const unmerged = shown.id === id && shown.statements === before.statements;
    this.shown.set(shown.id, unmerged ? after : resolved(this, id));
  }

  protected remove(id: string): void {
    this.changed.set(id, undefined);
    this.shown.set(id, undefined);
  }

  events(): EntityEvent[] {
    return [...this.changed].flatMap(([id, after]) => difference(this.view.logged(id), after));
  }
}
