// What people have decided about the catalog's entities. It outranks whatever matching finds.
import type { Db } from '../../../projections/database/db.ts';
import { Snapshot } from '../../../projections/state/snapshot.ts';
import { elementOf } from '../../../rules/elements/index.ts';
import { fingerprint, type Entity, type Statement } from '../../../rules/entity.ts';
import { IDENTIFYING } from '../../../rules/matching/expressions/profile.ts';
import { inHeading } from '../../../rules/statements/equivalence.ts';
import { SAMPLE } from '../../catalog/credit.ts';

/** A view remembers all that it reads, so it is replaced after this many entities. */
const MOST_REMEMBERED = 20_000;

export class Decisions {
  view: Snapshot;
  private edits = new Map<string, number[]>();

  constructor(private readonly db: Db) {
    this.view = new Snapshot(db);
  }

  /** The positions of the changes to an entity that no import made, and that still stand. */
  private editsTo(id: string): number[] {
    if (this.edits.size >= MOST_REMEMBERED)
      [this.view, this.edits] = [new Snapshot(this.db), new Map<string, number[]>()];
    const { view } = this;
    const isEdit = (position: number): boolean => {
      const { id: change, kind, authors } = view.changeAt(position)!;
      return (
        (authors[0] === SAMPLE || (kind !== 'import' && kind !== 'revert')) &&
        !view.activeRevert(change)
      );
    };
    if (!this.edits.has(id)) this.edits.set(id, view.revisions(id).filter(isEdit));
    return this.edits.get(id)!;
  }

  isEdited(id: string): boolean {
    return this.editsTo(id).length > 0;
  }

  /** Whether a person has made, changed or removed one of an entity's statements that pass a test. */
  hasEdited(id: string, test: (statement: Statement) => boolean): boolean {
    const said = (position: number): string =>
      (this.view.loggedAt(id, position)?.statements ?? []).filter(test).map(fingerprint).join();
    return this.editsTo(id).some((position) => said(position - 1) !== said(position));
  }

  /** Whether a person has merged any of the entities that now answer to an id. */
  isMergedByHand(id: string): boolean {
    const { view } = this;
    const byHand = (one: string): boolean =>
      view
        .mergedInto(one)
        .some((member) => view.mergerOf(member)!.reason === undefined || byHand(member));
    return byHand(view.entity(id)?.id ?? id);
  }

  /** Whether a person has made, renamed, merged or protected a work, name or subject. */
  hasDecided(id: string): boolean {
    const entity = this.view.entity(id);
    if (!entity) return false;
    if (this.view.logged(entity.id)!.protected || this.isMergedByHand(id)) return true;
    // A merge adds provisional qualifiers by itself, and nobody has chosen those.
    return this.hasEdited(entity.id, (one) => inHeading(entity.type, one) && !one.provisional);
  }

  /** The same for it or for any heading that it is built on. */
  hasShaped(id: string): boolean {
    const entity = this.view.entity(id);
    const parts =
      entity?.statements.filter((one) => one.target && inHeading(entity.type, one)) ?? [];
    return this.hasDecided(id) || parts.some(({ target }) => this.hasShaped(target!));
  }

  /** Whether a person has settled which expression, title or manifestation an entity is, or where it stands. */
  hasPlaced({ id, type }: Entity): boolean {
    const identifies = ({ element }: Statement): boolean =>
      !!elementOf(type, element)?.parent ||
      (type === 'expression' && IDENTIFYING.includes(element));
    return this.isMergedByHand(id) || this.hasEdited(id, identifies);
  }

  /** Whether authority records or people have established it, so that other records may join it. */
  readonly counts = (id: string): boolean =>
    this.hasDecided(id) || this.view.grouped(`established|${id}`).length > 0;
}
