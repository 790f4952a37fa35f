import { evolve, isEntityEvent, type StatementEvent } from '../../../events/state/evolve.ts';
import { resolved, survivorOf } from '../../../events/state/merged.ts';
import type { CatalogEvent, SourceRecord } from '../../../events/schemas/events.ts';
import type { LoggedChange } from '../../../events/store/log.ts';
import type { RecordMetadata } from '../../../events/state/view.ts';
import { sameStatement, type Statement } from '../../../rules/entity.ts';
import type { Headings } from '../../../rules/headings/index.ts';
import { linksIn } from '../../../rules/statements/mentions.ts';
import { Snapshot } from '../../../projections/state/snapshot.ts';

class Index<Item> extends Map<string, Item[]> {
  add(key: string, item: Item): void {
    if (!this.get(key)?.push(item)) this.set(key, [item]);
  }
}

const together = (held: string[], added: string[] | undefined): string[] =>
  added ? [...new Set([...held, ...added])] : held;

/** A statement is added, or a link gains the roles that another record gives it. */
const onlyAdds = (event: CatalogEvent): event is StatementEvent =>
  event.type === 'statement-added' ||
  (event.type === 'statement-changed' &&
    !event.before.roles?.some((role) => !event.after.roles?.includes(role)) &&
    event.after.target !== undefined &&
    sameStatement({ ...event.before, roles: [] }, { ...event.after, roles: [] }));

/**
 * One state of the projections, and the changes that an import has logged since. It lets the import
 * decide its next change while those are being projected. It knows nothing of their history.
 */
export class Lookahead extends Snapshot {
  private readonly identities = new Index<string>();
  private readonly variants = new Index<string>();
  private readonly keys = new Index<string>();
  private readonly notes = new Index<RecordMetadata>();
  private readonly links = new Index<{ source: string; element: string }>();
  private readonly members = new Index<string>();
  private readonly keysHeld = new Map<string, string[]>();
  /** How many changes it is ahead. */
  ahead = 0;

  /**
   * Takes in a change, with the headings as that leaves them. It can follow only one that adds to
   * the catalog and leaves each heading its identity. After any other it is false, and of no use.
   */
  advance({ position, change }: LoggedChange, before: Headings, after: Headings): boolean {
    const touched = new Map<string, boolean>();
    for (const event of change.events) {
      if (event.type === 'record-imported') this.file(event.record, position);
      else if (event.type === 'entity-created') touched.set(event.entity, true);
      else if (event.type === 'entity-merged' && touched.get(event.entity)) {
        // A new record has joined an edition. Only its own copies link to it.
        if (this.mergerOf(event.into)) return false;
        if (!touched.has(event.into)) touched.set(event.into, false);
      } else if (!onlyAdds(event)) return false;
      else if (!touched.has(event.entity)) {
        const same = before.identityOf(event.entity) === after.identityOf(event.entity);
        if (!same || this.mergerOf(event.entity)) return false;
        touched.set(event.entity, false);
      }
    }
    for (const [id, fresh] of touched) {
      const identity = after.identityOf(id);
      if (identity === undefined) continue;
      if (fresh) this.identities.add(identity, id);
      for (const one of after.of(id)!.variants)
        if (one.identity) this.variants.add(one.identity, id);
    }
    for (const event of change.events.filter(isEntityEvent)) {
      const row = event.type === 'entity-created' ? undefined : this.row(event.entity);
      const logged = evolve(row?.logged, event)!;
      // No entity has the row number 0, so a query by it finds nothing.
      this.known.set(logged.id, { logged, shown: { ...logged, n: row?.shown.n ?? 0 } });
      if (event.type === 'entity-created') this.link(logged.id, event.statements);
      else if (event.type === 'statement-added') this.link(logged.id, [event.statement]);
      else if (event.type === 'entity-merged') this.join(logged.id, event.into);
    }
    for (const id of this.merges ? touched.keys() : []) {
      const row = this.row(id)!;
      if (row.logged.merger) continue;
      row.shown = { ...resolved(this, id)!, n: row.shown.n };
    }
    this.ahead++;
    return true;
  }

  private file(record: SourceRecord, position: number): void {
    const { id, source, controlNumber, digest, entity, kind = null, grouping } = record;
    const note = { id, source, controlNumber, digest, entity, kind, position };
    this.notes.add(controlNumber ?? digest, { ...note, reason: grouping.reason });
    for (const { key, entity } of grouping.keys) this.keys.add(key, survivorOf(this, entity));
  }

  private link(source: string, statements: readonly Statement[]): void {
    for (const one of statements) {
      for (const target of linksIn(one))
        this.links.add(survivorOf(this, target), { source, element: one.element });
    }
  }

  private join(member: string, survivor: string): void {
    this.merges = true;
    this.members.add(survivor, member);
    for (const link of this.links.get(member) ?? []) this.links.add(survivor, link);
  }

  override mergedInto(id: string): string[] {
    return together(super.mergedInto(id), this.members.get(id)).toSorted();
  }

  override owners(identity: string): string[] {
    return this.identities.get(identity) ?? super.owners(identity);
  }

  override variantOwners(identity: string): string[] {
    return together(super.variantOwners(identity), this.variants.get(identity)).sort();
  }

  override linkers(id: string, elements?: readonly string[]): string[] {
    const added = this.links
      .get(survivorOf(this, id))
      ?.filter(({ element }) => elements?.includes(element) ?? true)
      .map(({ source }) => source);
    const standing = added?.filter((source) => !this.mergerOf(source));
    return together(super.linkers(id, elements), standing).sort();
  }

  override linkersToAny(ids: readonly string[], elements: readonly string[]): string[] {
    return ids.flatMap((id) => this.linkers(id, elements));
  }

  override records(source: string, number: string): RecordMetadata[] {
    const added = this.notes.get(number)?.filter((note) => note.source === source) ?? [];
    return [...super.records(source, number), ...added];
  }

  override grouped(key: string): string[] {
    let held = this.keysHeld.get(key);
    if (!held) this.keysHeld.set(key, (held = super.grouped(key)));
    const all = together(held, this.keys.get(key));
    return this.members.size > 0 ? [...new Set(all.map((id) => survivorOf(this, id)))] : all;
  }
}
