// A new version of a record replaces what the old one supplied, and leaves what people have edited.
import { PARENT_LINKS } from '../../../rules/elements/index.ts';
import {
  sameStatement,
  type EntityType,
  type Statement,
  type Value,
} from '../../../rules/entity.ts';
import type { ProposedValue } from '../../../rules/proposal.ts';
import { byId } from '../../evolve.ts';
import type { SourceRecord } from '../../schemas.ts';
import { isEstablished } from './identifiers.ts';
import type { Intake } from './intake.ts';

export type Supplied = SourceRecord['supplied'][number];

export class Revision {
  /** For each field of the old version that the new one repeats, its place in the new. */
  private readonly moved = new Map<number | undefined, number>();
  private readonly entities: Set<string>;
  /** What the changed fields supplied, and a person has since put right. */
  private readonly overruled: { entity: string; original: Statement }[] = [];

  constructor(
    private readonly intake: Intake,
    readonly old: SourceRecord,
    marc: SourceRecord['marc'],
  ) {
    const fresh = marc.fields.map((field) => JSON.stringify(field));
    old.marc.fields.forEach((field, i) => {
      const place = fresh.indexOf(JSON.stringify(field));
      if (place >= 0) this.moved.set(i, place);
    });
    this.entities = new Set(old.supplied.map(({ entity }) => intake.entity(entity)?.id ?? entity));
  }

  private editsTo(entity: string): number[] {
    const { view } = this.intake;
    const byPeople = (position: number) => view.changeAt(position)?.batch === undefined;
    return view.revisions(entity).filter(byPeople);
  }

  /** A supplied statement as it was before a person changed or removed it, if one has. */
  private edited({ entity, statement }: Supplied): Statement | undefined {
    const at = (position: number) =>
      byId(this.intake.view.entityAt(entity, position)?.statements).get(statement);
    const first = this.editsTo(entity).findLast((edit) => !sameStatement(at(edit - 1), at(edit)));
    const original = first === undefined ? undefined : at(first - 1);
    return original && !sameStatement(original, at(Infinity)) ? original : undefined;
  }

  /** An item that a holdings record describes is that record's, though another repeats it. */
  private isAnothers(item: string): boolean {
    return !this.old.kind && this.intake.grouped(`holdings|${item}`).length > 0;
  }

  /** Whether nothing under an entity comes from another record. */
  private onlyOurs(id: string): boolean {
    if (this.intake.entity(id)?.type === 'item') return !this.isAnothers(id);
    if (id === this.intake.entity(this.old.entity)?.id || this.old.kind) return true;
    const children = this.intake.view.linkers(id, PARENT_LINKS);
    return children.length === 1 && this.onlyOurs(children[0]!);
  }

  /** Withdraws what the changed fields supplied, and gives the entries that still hold. */
  begin(): Supplied[] {
    return this.old.supplied.flatMap((entry) => {
      const field = this.moved.get(entry.field);
      const entity = this.intake.entity(entry.entity);
      if (field !== undefined) return entity ? { ...entry, field } : [];
      const original = this.edited(entry);
      if (original) {
        this.overruled.push({ entity: entity?.id ?? entry.entity, original });
        return { entity: entry.entity, statement: entry.statement };
      }
      const statement = entity?.statements.find(({ id }) => id === entry.statement);
      // A work's creator is part of its heading, which an import leaves alone.
      const named = statement?.element === 'principal-creator';
      const shared = this.old.kind && this.intake.grouped(`shared|${entry.statement}`).length > 0;
      if (statement && !named && !shared && this.onlyOurs(entity!.id)) {
        this.intake.unsay(entry.entity, statement);
      }
      return [];
    });
  }

  /** Whether a field of the new version is as it was in the old. */
  repeats(field: number | undefined): boolean {
    return field !== undefined && [...this.moved.values()].includes(field);
  }

  supplied(statement: string): boolean {
    return this.old.supplied.some((entry) => entry.statement === statement);
  }

  /** Whether the old version said this of the entity, so that what became of it stands. */
  settled(entity: string, value: ProposedValue, resolve: () => Value): boolean {
    if (!this.entities.has(entity)) return false;
    if (this.repeats(value.field)) return true;
    const { element, text, target } = resolve();
    return this.overruled.some(
      ({ entity: id, original }) =>
        id === entity &&
        original.element === element &&
        original.text === text &&
        original.target === target,
    );
  }

  private suppliedTo(type: EntityType): string[] {
    return [...this.entities].filter((id) => this.intake.view.entity(id)?.type === type);
  }

  /** For each copy in the new version, the item that the old one made for it, if any. */
  itemsFor(copies: ProposedValue[][]): (string | undefined)[] {
    const free = new Set(this.suppliedTo('item'));
    const fieldsOf = (item: string) =>
      this.old.supplied
        .filter((one) => one.entity === item)
        .map((one) => this.moved.get(one.field));
    const take = (fits: (item: string) => boolean): string | undefined =>
      [...free].find((item) => fits(item) && free.delete(item));
    const barcodeOf = (values: ProposedValue[]) =>
      values.find((v) => v.element === 'barcode')?.text;
    const barcode = (item: string) => barcodeOf(this.intake.view.entity(item)!.statements);
    return copies
      .map((copy) => take((item) => copy.every(({ field }) => fieldsOf(item).includes(field))))
      .map((found, i) => found ?? take((item) => barcode(item) === barcodeOf(copies[i]!)));
  }

  /** Removes what only the old version called for, unless a person has worked on it. */
  finish(supplied: Supplied[], described: string): void {
    const { intake, old } = this;
    if (old.kind === 'authority') return;
    const kept = new Set([described, ...supplied.map(({ entity }) => entity)]);
    const titles = old.grouping.keys.filter(({ key }) => key.startsWith('serial-title|'));
    const candidates = new Set([
      ...this.suppliedTo('item').filter((id) => !kept.has(id) && !this.isAnothers(id)),
      ...titles.map(({ entity }) => entity).filter((id) => !kept.has(id)),
      ...this.suppliedTo('expression'),
      ...this.suppliedTo('work'),
    ]);
    for (const candidate of candidates) {
      const id = intake.entity(candidate)?.id;
      if (!id || this.editsTo(id).length > 0 || isEstablished(intake, id)) continue;
      if (intake.linkers(id).length === 0) intake.discard(id);
    }
  }
}
