// Undoes a name join: the record's links go to an entity with the form that the record has.
import { valueOf, type Entity, type Statement, type Value } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import { valueIn, type IncomingEntity } from '../../../rules/incoming/description.ts';
import { incomingHeading } from '../../../rules/incoming/heading.ts';
import { inHeading } from '../../../rules/statements/equivalence.ts';
import { MATCHED_FORM } from '../../../rules/vocabularies/relators.ts';
import { Refusal } from '../../refusal.ts';
import type { SourceRecord } from '../../schemas/events.ts';
import { asLogged } from '../../state/as-logged.ts';
import { statementEvents } from '../../state/evolve.ts';
import { shownBy, survivorOf } from '../../state/merged.ts';
import { merger } from '../merger.ts';
import { embodiedBy, newEntity, suppliedTo } from '../move-edition.ts';
import { contentsOf, isUnderName, linksOf, suppliedLink } from './name-links.ts';
import type { NameJoin, SuppliedLink } from './name-links.ts';
import type { Unjoining } from './unjoining.ts';

export interface NameEvidence {
  /** The name as the record's field gives it. */
  given: IncomingEntity;
  /** The records of the edition's work, and of its other editions. */
  neighbours: readonly SourceRecord[];
  /** Whether any other record has the same form joined to the same name. */
  formIsShared: boolean;
}

export class NameUndoing {
  private readonly name: string;
  /** For the name, and each heading built on it, the one that takes its place in this record. */
  private readonly successors = new Map<string, string>();

  constructor(
    private readonly change: Unjoining,
    private readonly record: SourceRecord,
    private readonly join: NameJoin,
    private readonly evidence: NameEvidence,
  ) {
    this.name = survivorOf(change, join.entity);
  }

  undo(): void {
    const { change, record, join, name } = this;
    const own = this.ownName();
    this.successors.set(name, own);
    const contents = contentsOf(change, record, join);
    const { work, expression } = change.levels();
    const links = linksOf(change, record, join);
    const heldBy = (level: Entity | undefined) =>
      links.filter(({ holder }) => survivorOf(change, holder) === level?.id);
    const principal = heldBy(work).find(({ link }) => link.element === 'principal-creator');
    if (principal) this.reenter(work!, expression!, principal);
    // An expression is told by its contributors, so one with another contributor is another.
    else if (heldBy(expression).length > 0 && change.hasOtherEditions(expression!.id))
      change.reexpress(expression!, work!.id);
    change.followEdition();

    for (const link of linksOf(change, record, join)) this.redirect(link);
    for (const held of contents)
      change.reexpress(held, this.successorOf(embodiedBy(change, held.id).work!.id));
    record.grouping.names = record.grouping.names!.filter(({ form }) => form !== join.form);
    if (!this.evidence.formIsShared) this.dropMatchedForm();
    change.dismiss(name, own);
  }

  /** The entity that has the heading which these values give, if there is one. */
  private ownerOf(type: Entity['type'], values: Value[]): string | undefined {
    const { change } = this;
    const { identity } = new Headings(change.entity).derive(newEntity(type, values, change.newId));
    return change.owners(identity ?? '')[0];
  }

  private entityFor({ type, values }: IncomingEntity, parent?: string): string {
    const linked = values.map((value) =>
      value.to ? { ...valueIn(value), target: parent ?? this.entityFor(value.to) } : valueIn(value),
    );
    return this.ownerOf(type, linked) ?? this.change.create(type, linked);
  }

  private ownName(): string {
    const { join, evidence, change, name } = this;
    const bodies = [evidence.given];
    for (const { values } of bodies) bodies.push(...values.flatMap(({ to }) => to ?? []));
    const given = bodies.find((one) => incomingHeading(one) === join.form) ?? evidence.given;
    // Bodies are joined only under one parent, whichever form of that the record has.
    const { type, statements } = change.entity(name)!;
    const parent = statements.find((one) => one.target && inHeading(type, one))?.target;
    const own = this.entityFor(given, parent);
    if (own !== name) return own;
    throw new Refusal('conflict', `“${join.form}” is now the heading of this very name. Split it.`);
  }

  /** The parts of a heading that is built on the name, built on the record's own form. */
  private rebuilt({ type, statements }: Entity): Value[] {
    return statements
      .filter((one) => inHeading(type, one) || one.element === 'scheme')
      .map(valueOf)
      .map((one) => (one.target ? { ...one, target: this.successorOf(one.target) } : one));
  }

  private successorOf(id: string): string {
    const { change, successors } = this;
    const entity = change.entity(id)!;
    if (!isUnderName(change, id, this.name)) return id;
    if (!successors.has(entity.id)) {
      const values = this.rebuilt(entity);
      const found = this.ownerOf(entity.type, values);
      successors.set(entity.id, found ?? change.create(entity.type, values));
    }
    return successors.get(entity.id)!;
  }

  /** Whether another field, or another record, gave the same link. */
  private isShared({ entry, holder, link }: SuppliedLink, records: readonly SourceRecord[]) {
    const { change } = this;
    const same = (a: string, b: string) => survivorOf(change, a) === survivorOf(change, b);
    return records
      .flatMap(({ supplied }) => supplied)
      .filter((other) => other !== entry && other.field !== undefined && same(other.entity, holder))
      .flatMap((other) => suppliedLink(change, other)?.link ?? [])
      .some((other) => other.element === link.element && same(other.target!, link.target!));
  }

  /** Enters the edition's work under the record's own form, or moves it to a work that is. */
  private reenter(work: Entity, expression: Entity, principal: SuppliedLink): void {
    const { change, name } = this;
    const named = this.isShared(principal, change.records);
    const shared =
      this.evidence.neighbours.length > 0 ||
      change.hasOtherEditions(work.id) ||
      change.linkers(work.id).some((id) => change.entity(id)!.type !== 'expression');
    if (shared) {
      const said = suppliedTo(work, change.records, ['language']).filter(
        (one) => !inHeading('work', one) && one.element !== 'identifier',
      );
      change.addMissing(this.successorOf(work.id), said);
      change.reexpress(expression, this.successorOf(work.id));
    } else {
      const twin = this.ownerOf('work', this.rebuilt(work));
      const edits = work.statements
        .filter((one) => one.target && inHeading('work', one))
        .flatMap((one) => statementEvents(work.id, one, this.redirected(one)));
      change.apply(asLogged(change, edits));
      if (twin) {
        const merge = merger(change, change.entity(work.id)!, change.entity(twin)!);
        change.apply([{ ...merge, reason: 'creator and title' }]);
      }
    }
    const { id, statements } = change.levels().work!;
    // The edition's other records still name the creator as they did.
    if (named)
      change.addMissing(id, [{ ...valueOf(principal.link), element: 'creator', target: name }]);
    const link = statements.find(({ element }) => element === 'principal-creator');
    if (link) Object.assign(principal.entry, { entity: id, statement: link.id });
  }

  private redirected(link: Statement): Statement {
    return { ...link, target: this.successorOf(link.target!) };
  }

  private redirect(supplied: SuppliedLink): void {
    const { change, record, evidence } = this;
    const { entry, holder, link } = supplied;
    const moved = this.redirected(link);
    const shared = this.isShared(supplied, [...change.records, ...evidence.neighbours]);
    const shown = shownBy(change, holder);
    const present = shown.find(
      ({ statement }) => statement.element === link.element && statement.target === moved.target,
    );
    if (!shared && !present && shown.some(({ logged }) => logged.id === link.id))
      return change.apply(statementEvents(holder, link, moved));
    if (!shared) change.apply(statementEvents(holder, link, undefined));
    // On the record's own manifestation, the link goes with the record if it leaves the edition.
    const survivor = survivorOf(change, holder);
    const taker = survivor === change.edition ? record.entity : survivor;
    Object.assign(
      entry,
      present
        ? { entity: present.holder, statement: present.logged.id }
        : change.add(taker, valueOf(moved)),
    );
  }

  private dropMatchedForm(): void {
    const { change, name, join } = this;
    const variants = change
      .entity(name)!
      .statements.filter(({ roles, text }) => roles?.includes(MATCHED_FORM) && text === join.form);
    const removals = variants.flatMap((one) => statementEvents(name, one, undefined));
    change.apply(asLogged(change, removals));
  }
}
