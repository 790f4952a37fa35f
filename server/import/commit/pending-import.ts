import { fingerprint, inOrder, type Entity, type EntityType } from '../../../rules/entity.ts';
import type { Statement, Value } from '../../../rules/entity.ts';
import { Headings, type Heading } from '../../../rules/headings/index.ts';
import { linksIn, relinked } from '../../../rules/statements/mentions.ts';
import { faultIn } from '../../../rules/statements/validate.ts';
import { survivorOf } from '../../../events/state/merged.ts';
import { statementsAfter } from '../../../events/order.ts';
import type { SourceRecord } from '../../../events/schemas/events.ts';
import type { CatalogView } from '../../../events/state/view.ts';
import type { NewId } from '../../../events/commands/decision.ts';
import { isByHand } from '../../catalog/credit.ts';
import { PendingEntities } from './pending-entities.ts';

type GroupingKey = SourceRecord['grouping']['keys'][number];

/** What imports have found of an entity, and later ones need to know. */
type Flag = 'apart' | 'claimed' | 'established' | 'holdings' | 'named' | 'retitled' | 'subtitled';

/** Two records that give one link or title with small differences have given it once. */
function alreadySays(statement: Statement, value: Value): boolean {
  const { element, target, text, designation } = statement;
  const same = element === value.element && target === value.target && text === value.text;
  return same && designation === value.designation;
}

/** The catalog as one change of an import is leaving it. */
export class PendingImport extends PendingEntities {
  private readonly identities = new Map<string, string>();
  private readonly variants = new Map<string, string[]>();
  private readonly keysHeld = new Map<string, string[]>();
  private readonly keysAdded = new Map<string, Set<string>>();
  private readonly vacated = new Map<string, Statement[]>();
  private readonly headings: Headings;
  private keysUsed = new Map<string, GroupingKey>();
  /** Roughly how many bytes its events will take. */
  size = 0;

  constructor(
    view: CatalogView,
    readonly newId: NewId,
    /** Whether its records are the catalog's own, so that what they were matched with before binds nothing. */
    readonly regrouping = false,
  ) {
    super(view);
    // An import never alters the heading of what is already there, so remembered ones stay true.
    this.headings = new Headings(this.entity);
  }

  /** An entity that is not in the catalog until it is kept. Values that cannot stand are left out. */
  sketch(type: EntityType, values: readonly Value[]): Entity {
    const entity: Entity = { id: this.newId(), type, statements: [] };
    for (const statement of statementsAfter([], values, this.newId)) {
      if (!faultIn(entity, statement, this.entity)) entity.statements.push(statement);
    }
    return entity;
  }

  headingOf(entity: Entity): Heading {
    return this.headings.derive(entity);
  }

  identityOf(entity: Entity): string | undefined {
    return this.headings.derive(entity).identity;
  }

  variantIdentitiesOf(entity: Entity): (string | undefined)[] {
    return this.headings.derive(entity).variants.map(({ identity }) => identity);
  }

  /** The part of its heading that an entity supplies itself. */
  ownFormOf(id: string): string | undefined {
    return this.headings.of(id)?.own;
  }

  /** Lets the rest of this change find an entity by the variants that it now has. */
  indexVariants(id: string): void {
    for (const identity of this.variantIdentitiesOf(this.entity(id)!)) {
      if (identity) this.variants.set(identity, [...(this.variants.get(identity) ?? []), id]);
    }
  }

  variantOwners(identity: string): string[] {
    return [
      ...new Set([...this.view.variantOwners(identity), ...(this.variants.get(identity) ?? [])]),
    ];
  }

  ownerOf(identity: string | undefined): Entity | undefined {
    if (identity === undefined) return undefined;
    return this.entity(this.identities.get(identity) ?? this.view.owners(identity)[0] ?? '');
  }

  keep(entity: Entity, identity?: string): string {
    this.add(entity);
    if (identity !== undefined) this.identities.set(identity, entity.id);
    this.size += JSON.stringify(entity).length + 60;
    return entity.id;
  }

  private current(statement: Statement): Statement {
    return relinked(statement, (id) => survivorOf(this, id));
  }

  /**
   * The statement that now says this, or undefined if the entity cannot take it. `own` says it of
   * the entity with this very id, whatever others it is merged with.
   */
  say(id: string, value: Value, own = false): Statement | undefined {
    const entity = own ? this.logged(id)! : this.entity(id)!;
    const present = entity.statements.find((one) =>
      alreadySays(own ? this.current(one) : one, value),
    );
    if (present) return this.withRoles(entity.id, present, value.roles);
    const held = this.logged(entity.id)!.statements;
    const statement =
      this.inPlace(entity.id, value) ?? statementsAfter(held, [value], this.newId)[0]!;
    if (faultIn(entity, statement, this.entity)) return undefined;
    this.alter(entity.id, inOrder([...held, statement]));
    this.size += JSON.stringify(statement).length + 80;
    return statement;
  }

  /** A link gains the roles that another record gives it, unless a person has worked on its entity. */
  private withRoles(id: string, link: Statement, given: readonly string[] = []): Statement {
    const held = link.roles ?? [];
    const more = given.filter((role) => !held.includes(role));
    // Only a name can have several roles.
    const open = held.length === 0 || /creator$|^contributor$|^issuer$/.test(link.element);
    if (more.length === 0 || link.target === undefined || !open) return link;
    const [{ view }, { statements }] = [this, this.logged(id)!];
    const logged = statements.find((one) => one.id === link.id);
    if (!logged || view.revisions(id).some((at) => isByHand(view.changeAt(at)))) return link;
    const named = { ...logged, roles: [...held, ...more] };
    this.alter(
      id,
      statements.map((one) => (one === logged ? named : one)),
    );
    this.size += 2 * JSON.stringify(link).length + 80;
    return { ...link, roles: named.roles };
  }

  /** A corrected value takes the place of the one it corrects, so history shows one alteration. */
  private inPlace(id: string, value: Value): Statement | undefined {
    const places = this.vacated.get(id);
    if (!places) return undefined;
    const same = places.find((old) => fingerprint(this.current(old)) === fingerprint(value));
    // A merge hides a statement by its id, which a value that says something else must not inherit.
    const hidden = this.mergerOf(id)?.setAside?.map(({ statement }) => statement) ?? [];
    const place =
      same ??
      places.find(
        (old) =>
          old.element === value.element && old.script === value.script && !hidden.includes(old.id),
      );
    if (!place) return undefined;
    places.splice(places.indexOf(place), 1);
    return same ?? { ...value, id: place.id, order: place.order };
  }

  /** Withdraws a statement that the entity with this very id holds. */
  unsay(id: string, statement: Statement): void {
    const others = this.logged(id)!.statements.filter((one) => one.id !== statement.id);
    this.alter(id, others);
    this.vacated.set(id, [...(this.vacated.get(id) ?? []), statement]);
    this.size += JSON.stringify(statement).length + 80;
  }

  discard(id: string): void {
    this.size += JSON.stringify(this.entity(id)).length;
    this.remove(id);
  }

  /** The entities that link to one, counting the links that this change makes and removes. */
  linkers(id: string): string[] {
    const candidates = new Set([...this.view.linkers(id), ...this.changed.keys()]);
    return [...candidates].filter((source) =>
      this.entity(source)?.statements.flatMap(linksIn).includes(id),
    );
  }

  grouped(key: string): string[] {
    const held = this.keysHeld.get(key) ?? this.view.grouped(key);
    this.keysHeld.set(key, held);
    const added = this.keysAdded.get(key);
    const ids = added ? [...new Set([...held, ...added])] : held;
    return ids.filter((id) => !this.changed.has(id) || this.changed.get(id));
  }

  /** For keys that hold an entity's id, which may be that of any entity since merged with it. */
  groupedWith(id: string, keyOf: (member: string) => string): string[] {
    return [...new Set(this.membersOf(id).flatMap((member) => this.grouped(keyOf(member))))];
  }

  flag(flag: Flag, id: string): string {
    return this.group(`${flag}|${id}`, id);
  }

  /** A merged entity has every flag of its members, but stands apart only if they all did. */
  isFlagged(flag: Flag, id: string): boolean {
    const has = (member: string): boolean => this.grouped(`${flag}|${member}`).length > 0;
    return flag === 'apart' ? this.membersOf(id).every(has) : this.membersOf(id).some(has);
  }

  group(key: string, entity: string): string {
    const added = this.keysAdded.get(key) ?? new Set<string>();
    this.keysAdded.set(key, added.add(survivorOf(this, entity)));
    this.keysUsed.set(`${key} ${entity}`, { key, entity });
    return entity;
  }

  /** The keys used since this was last called, to be logged with the record that used them. */
  takeKeys(): GroupingKey[] {
    const used = [...this.keysUsed.values()];
    this.keysUsed = new Map();
    return used;
  }
}
