// A new version of a record replaces what the old one supplied, and leaves what people have edited.
import { PARENT_LINKS } from '../../../rules/elements/index.ts';
import { areRivals, saying } from '../../../rules/statements/equivalence.ts';
import type { Entity, EntityType, Statement, Value } from '../../../rules/entity.ts';
import { ancestorsOf } from '../../../rules/lineage.ts';
import { IDENTIFYING } from '../../../rules/matching/expressions/profile.ts';
import type { Description, IncomingValue } from '../../../rules/incoming/description.ts';
import { survivorOf } from '../../../events/state/merged.ts';
import type { SourceRecord } from '../../../events/schemas/events.ts';
import { editsTo, isPlacedByHand, sidesOf } from './manual-edits.ts';
import { isEstablished } from './identifiers.ts';
import type { PendingImport } from './pending-import.ts';
import { handOver } from './shared-copies.ts';

export type Supplied = SourceRecord['supplied'][number];

/** The keys that a record gives afresh in every version. */
const RENEWED =
  /^(number|cited|alternate|reproduction|translation|embedded|continued|barcode|claim|bound|volume)\|/;

/** Where things stand in the record, and what could qualify a new heading, decide nothing. */
const INCIDENTAL = ['field', 'subfields', 'qualifiers'];

/** The same for two versions of a record that say the same of its works and expressions. */
export function groundsOf({ evidence, expression, contents, listed }: Description): string {
  const traits = expression.filter(({ element }) => IDENTIFYING.includes(element));
  return JSON.stringify([evidence, traits, contents, listed], (key, value: unknown) =>
    INCIDENTAL.includes(key) ? undefined : value,
  );
}

export class RecordUpdate {
  /** For each field of the old version that the new one repeats, its place in the new. */
  private readonly moved = new Map<number | undefined, number>();
  private readonly entities: Set<string>;
  /** What the changed fields supplied, and a person has since put right. */
  private readonly overruled: { entity: string; original: Statement }[] = [];

  /** What the record describes, if that is still in the catalog. It may have been merged. */
  readonly entity: string | undefined;
  /** The levels above its manifestation, from the work down, if it is to stay under them. */
  readonly levels: Entity[] | undefined;
  /** Whether a cataloger has put it there. */
  readonly chosen: boolean;
  /** Whether it stays under all that it embodies, since what bears on that is as it was. */
  readonly unmoved: boolean;

  constructor(
    protected readonly pending: PendingImport,
    readonly old: SourceRecord,
    marc: SourceRecord['marc'],
    groupsAlike = false,
  ) {
    const fresh = marc.fields.map((field) => JSON.stringify(field));
    old.marc.fields.forEach((field, i) => {
      const place = fresh.indexOf(JSON.stringify(field));
      if (place >= 0) this.moved.set(i, place);
    });
    this.entity = pending.logged(old.entity)?.id;
    const manifestation = old.kind ? undefined : pending.logged(old.entity);
    const levels = manifestation ? ancestorsOf(manifestation, pending.entity) : [];
    const placed = levels[0]?.type === 'work';
    this.chosen = placed && isPlacedByHand(pending, [...levels, manifestation!]);
    this.unmoved = placed && groupsAlike;
    this.levels = this.chosen || this.unmoved ? levels : undefined;
    const ids = [
      ...old.supplied.map(({ entity }) => entity),
      ...(this.levels ?? []).map(({ id }) => id),
    ];
    this.entities = new Set(ids.map((id) => survivorOf(pending, id)));
  }

  /** Why it is with its work, if it stays there. */
  get reason(): string {
    const filed = this.old.grouping.keys
      .find(({ key }) => key.startsWith('filed|'))
      ?.key.split('|')[1];
    const moved = this.chosen && survivorOf(this.pending, filed ?? '') !== this.levels![0]!.id;
    return moved ? 'a cataloger’s decision' : this.old.grouping.reason;
  }

  /** Files the record's work as the old version did. */
  keepKeys(): void {
    for (const { key, entity } of this.old.grouping.keys)
      if (!RENEWED.test(key)) this.pending.group(key, entity);
  }

  /** The names that the old version had joined, in fields that are as they were. */
  namesKept(): NonNullable<SourceRecord['grouping']['names']> {
    return (this.old.grouping.names ?? []).flatMap((join) => {
      const field = this.moved.get(join.field);
      return field === undefined ? [] : { ...join, field };
    });
  }

  /** Whether the record is the description of this entity, as against one of many that add to it. */
  describes(id: string): boolean {
    const isCopy = this.pending.logged(id)?.type === 'item';
    return id === this.entity || (isCopy && this.old.supplied.some(({ entity }) => entity === id));
  }

  /** An item that a holdings record describes is that record's, though another repeats it. */
  protected isAnothers(item: string): boolean {
    return this.old.kind !== 'holdings' && this.pending.grouped(`holdings|${item}`).length > 0;
  }

  /** Whether nothing under an entity comes from another record. */
  private onlyOurs(id: string): boolean {
    const { pending } = this;
    if (pending.entity(id)?.type === 'item') return !this.isAnothers(id);
    if (id === this.entity || this.old.kind) return true;
    const [only, another] = pending.view.linkers(id, PARENT_LINKS);
    return !!only && !another && pending.membersOf(only).length === 1 && this.onlyOurs(only);
  }

  /** Whether something besides the old version needs a statement that it supplied. */
  private isShared(entity: string, statement: Statement): boolean {
    const { pending } = this;
    // A work's creator is part of its heading, which an import leaves alone.
    if (statement.element === 'principal-creator' || !this.onlyOurs(entity)) return true;
    if (this.old.kind && pending.grouped(`shared|${statement.id}`).length > 0) return true;
    // A merge has hidden another record's double behind it.
    return pending.mergedInto(entity).some((id) => {
      const { statements, merger } = pending.logged(id)!;
      const hidden = merger?.setAside?.map((one) => one.statement) ?? [];
      return (
        statement.target === undefined &&
        !areRivals(pending.logged(entity)!.type, statement, statement) &&
        statements.some((one) => hidden.includes(one.id) && saying(one) === saying(statement))
      );
    });
  }

  /** Whether a statement that no one field gave goes with a place that the record is to keep. */
  private stays({ id, type }: Entity, { element }: Statement): boolean {
    if (type === 'item') return false;
    if (type === 'manifestation') return this.unmoved && element === 'embodies';
    return this.unmoved || this.isKept(id);
  }

  private isKept(id: string): boolean {
    return this.levels?.some((level) => level.id === survivorOf(this.pending, id)) ?? false;
  }

  /** Withdraws what the changed fields supplied, and gives the entries that still hold. */
  begin(): Supplied[] {
    const { pending } = this;
    return this.old.supplied.flatMap((entry) => {
      const field = this.moved.get(entry.field);
      const entity = pending.logged(entry.entity);
      if (field !== undefined) return entity ? { ...entry, field } : [];
      const { original, edited } = sidesOf(pending, entry.entity, entry.statement);
      if (original && edited) {
        this.overruled.push({ entity: survivorOf(pending, entry.entity), original });
        return { entity: entry.entity, statement: entry.statement };
      }
      const statement = entity?.statements.find(({ id }) => id === entry.statement);
      if (entry.field === undefined && statement && this.stays(entity!, statement)) return entry;
      if (statement && !this.isShared(entry.entity, statement))
        pending.unsay(entry.entity, statement);
      return [];
    });
  }

  /** What a repeated field led to when it came, though that may have no such heading any more. */
  targetOf({ field }: IncomingValue): string | undefined {
    const entry = this.old.supplied.find((one) => this.moved.get(one.field) === (field ?? -1));
    const target = entry && sidesOf(this.pending, entry.entity, entry.statement).original?.target;
    return target && this.pending.entity(target)?.id;
  }

  /** Whether a field of the new version is as it was in the old. */
  repeats(field: number | undefined): boolean {
    return field !== undefined && [...this.moved.values()].includes(field);
  }

  supplied(statement: string): boolean {
    return this.old.supplied.some((entry) => entry.statement === statement);
  }

  /** Whether the old version said this of the entity, so that what became of it stands. */
  settled(entity: string, value: IncomingValue, resolve: () => Value): boolean {
    const survivor = survivorOf(this.pending, entity);
    if (!this.entities.has(survivor)) return false;
    if (this.repeats(value.field)) return true;
    if (value.field === undefined && this.isKept(entity)) return true;
    const { element, text, target } = resolve();
    return this.overruled.some(
      ({ entity: id, original }) =>
        id === survivor &&
        original.element === element &&
        original.text === text &&
        (original.target && survivorOf(this.pending, original.target)) === target,
    );
  }

  private suppliedTo(type: EntityType): string[] {
    const ids = new Set(this.old.supplied.map(({ entity }) => entity));
    return [...ids].filter((id) => this.pending.view.logged(id)?.type === type);
  }

  /** For each copy in the new version, the item that the old one made for it, if any. */
  itemsFor(copies: IncomingValue[][]): (string | undefined)[] {
    const free = new Set(this.suppliedTo('item'));
    const fieldsOf = (item: string) =>
      this.old.supplied
        .filter((one) => one.entity === item)
        .map((one) => this.moved.get(one.field));
    const take = (fits: (item: string) => boolean): string | undefined =>
      [...free].find((item) => fits(item) && free.delete(item));
    const barcodeOf = (values: IncomingValue[]) =>
      values.find((v) => v.element === 'barcode')?.text;
    const barcode = (item: string) => barcodeOf(this.pending.view.logged(item)!.statements);
    const shares = (item: string, copy: IncomingValue[]): boolean =>
      copy.some(({ field }) => field !== undefined && fieldsOf(item).includes(field));
    const alike = (item: string, i: number): boolean => barcode(item) === barcodeOf(copies[i]!);
    return copies
      .map((copy) => take((item) => copy.every(({ field }) => fieldsOf(item).includes(field))))
      .map((found, i) => found ?? take((item) => alike(item, i) && shares(item, copies[i]!)))
      .map((found, i) => found ?? take((item) => alike(item, i) && !this.wasDeleted(copies[i]!)));
  }

  /** Whether a person has deleted the item that these very fields made. */
  wasDeleted(copy: IncomingValue[]): boolean {
    const { field } = copy.find((one) => one.field !== undefined) ?? {};
    const entries = this.old.supplied.filter((one) => this.moved.get(one.field) === (field ?? -1));
    return entries.length > 0 && entries.every(({ entity }) => !this.pending.view.logged(entity));
  }

  /** Whether an item that the record no longer describes is to stay all the same. */
  protected outlives({ item }: { item: string; supplied: Supplied[] }): boolean {
    return handOver(this.pending, item, this.old) || this.isAnothers(item);
  }

  /** The levels that the old version stood under, which may now have nothing under them. */
  protected formerLevels(kept: ReadonlySet<string>): string[] {
    const titles = this.old.grouping.keys.filter(({ key }) => /^(serial-title|titles)\|/.test(key));
    const own = titles.map(({ entity }) => entity).filter((id) => !kept.has(id));
    return this.unmoved
      ? []
      : [...own, ...this.suppliedTo('expression'), ...this.suppliedTo('work')];
  }

  /** Removes what only the old version called for, unless a person has worked on it. */
  finish(supplied: Supplied[], described: string): void {
    const { pending, old } = this;
    if (old.kind === 'authority') return;
    const kept = new Set([described, ...supplied.map(({ entity }) => entity)]);
    const candidates = new Set([
      ...this.suppliedTo('item').filter(
        (id) => !kept.has(id) && !this.outlives({ item: id, supplied }),
      ),
      ...this.formerLevels(kept),
    ]);
    for (const candidate of candidates) {
      const id = pending.entity(candidate)?.id;
      if (!id || editsTo(pending, id).length > 0 || isEstablished(pending, id)) continue;
      if (pending.membersOf(id).length > 1) continue;
      if (pending.linkers(id).length === 0) pending.discard(id);
    }
  }
}
