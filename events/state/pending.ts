import { HEADING_LINKS } from '../../rules/elements/index.ts';
import type { Entity, Lookup, Statement } from '../../rules/entity.ts';
import { linksIn } from '../../rules/statements/mentions.ts';
import { evolve, isEntityEvent, isMergeEvent, isStatementEvent, sidesOf } from './evolve.ts';
import type { LoggedEntity } from './evolve.ts';
import { membersOf, resolved, survivorOf } from './merged.ts';
import type { CatalogEvent, Merger } from '../schemas/events.ts';
import type { CatalogState } from './view.ts';

function note(index: Map<string, Set<string>>, key: string, id: string): void {
  index.set(key, (index.get(key) ?? new Set<string>()).add(id));
}

/** The catalog as it would be after events that are not in the log yet. */
export class PendingState implements CatalogState {
  readonly events: CatalogEvent[] = [];
  /** Both parties to each merge that is made or undone. */
  readonly regrouped = new Set<string>();
  private readonly changed = new Map<string, LoggedEntity | undefined>();
  private readonly created = new Set<string>();
  private readonly shown = new Map<string, Entity | undefined>();
  private readonly joining = new Map<string, Set<string>>();
  private readonly linking = new Map<string, Set<string>>();

  constructor(
    readonly view: CatalogState,
    events: readonly CatalogEvent[] = [],
  ) {
    this.apply(events);
  }

  apply(events: readonly CatalogEvent[]): void {
    for (const event of events) {
      this.events.push(event);
      if (!isEntityEvent(event)) continue;
      const before = event.type === 'entity-created' ? undefined : this.logged(event.entity);
      if (event.type === 'entity-created' && !this.changed.has(event.entity))
        this.created.add(event.entity);
      this.changed.set(event.entity, evolve(before, event));
      if (event.type === 'entity-created') this.noteLinks(event.entity, event.statements);
      else if (isStatementEvent(event))
        this.noteLinks(event.entity, [sidesOf(event).after ?? []].flat());
      else if (isMergeEvent(event)) {
        this.regrouped.add(event.entity).add(event.into);
        note(this.joining, event.into, event.entity);
        for (const id of membersOf(this, event.entity))
          this.noteLinks(id, this.logged(id)?.statements);
      }
    }
    this.shown.clear();
  }

  private noteLinks(source: string, statements: readonly Statement[] = []): void {
    for (const target of statements.flatMap(linksIn)) note(this.linking, target, source);
  }

  logged(id: string): LoggedEntity | undefined {
    return this.changed.has(id) ? this.changed.get(id) : this.view.logged(id);
  }

  mergerOf(id: string): Merger | undefined {
    return this.changed.has(id) ? this.changed.get(id)?.merger : this.view.mergerOf(id);
  }

  mergedInto(id: string): string[] {
    // Nothing can have been merged into what did not exist.
    const held = this.created.has(id) ? [] : this.view.mergedInto(id);
    const joining = this.joining.get(id);
    if (held.length === 0 && !joining) return held;
    const all = new Set([...held, ...(joining ?? [])]);
    return [...all].filter((other) => this.mergerOf(other)?.into === id).sort();
  }

  readonly entity: Lookup = (id) => {
    const survivor = survivorOf(this, id);
    if (!this.shown.has(survivor)) this.shown.set(survivor, resolved(this, survivor));
    return this.shown.get(survivor);
  };

  names(id: string): boolean {
    return this.changed.has(id) || this.regrouped.has(id);
  }

  /** The ids that the events name. */
  get named(): string[] {
    return [...new Set([...this.changed.keys(), ...this.regrouped])];
  }

  /** Each entity that the events touch, as it would be shown. Undefined stands for a deleted one. */
  get touched(): Map<string, Entity | undefined> {
    return new Map(this.named.map((id) => [survivorOf(this, id), this.entity(id)]));
  }

  /** Those that had the heading before the events. */
  owners(identity: string): string[] {
    return this.view.owners(identity);
  }

  linkers(id: string, elements?: readonly string[]): string[] {
    const target = survivorOf(this, id);
    const members = membersOf(this, target);
    const formerly = new Set(members.map((member) => survivorOf(this.view, member)));
    const candidates = [
      ...[...formerly].flatMap((one) => this.view.linkers(one, elements)),
      ...members.flatMap((member) => [...(this.linking.get(member) ?? [])]),
    ];
    const leadsHere = (one: Statement): boolean =>
      (elements?.includes(one.element) ?? true) && linksIn(one).includes(target);
    return [...new Set(candidates.map((source) => survivorOf(this, source)))]
      .filter((source) => this.entity(source)?.statements.some(leadsHere))
      .sort();
  }
}

/** The entities whose headings are built on any of these, at any depth. */
export function dependentsOf(view: CatalogState, ids: Iterable<string>): Set<string> {
  const starts = new Set(ids);
  const reached = new Set(starts);
  for (let newest = [...starts]; newest.length > 0;) {
    const linkers =
      view.linkersToAny?.(newest, HEADING_LINKS) ??
      newest.flatMap((id) => view.linkers(id, HEADING_LINKS));
    newest = linkers.filter((id) => !reached.has(id) && reached.add(id));
  }
  for (const id of starts) reached.delete(id);
  return reached;
}
