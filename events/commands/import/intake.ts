import { fingerprint, inOrder, type Entity, type EntityType } from '../../../rules/entity.ts';
import type { Lookup, Statement, Value } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import { linksIn } from '../../../rules/mentions.ts';
import { faultIn } from '../../../rules/validate.ts';
import { difference } from '../../evolve.ts';
import { following } from '../../order.ts';
import type { EntityEvent, SourceRecord } from '../../schemas.ts';
import type { CatalogView } from '../../view.ts';
import type { NewId } from '../decision.ts';

type GroupingKey = SourceRecord['grouping']['keys'][number];

/** Two records that give one link or title with small differences have given it once. */
function alreadySays(statement: Statement, value: Value): boolean {
  const { element, target, text, designation } = statement;
  const same = element === value.element && target === value.target && text === value.text;
  return same && designation === value.designation;
}

/** The catalog as one change of an import is leaving it. */
export class Intake {
  private readonly changed = new Map<string, Entity | undefined>();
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
    readonly view: CatalogView,
    readonly newId: NewId,
  ) {
    // An import never alters the heading of what is already there, so remembered ones stay true.
    this.headings = new Headings(this.entity);
  }

  readonly entity: Lookup = (id) => {
    if (this.changed.has(id)) return this.changed.get(id);
    // The entity that answers to an id may have another.
    const held = this.view.entity(id);
    return held && this.changed.has(held.id) ? this.changed.get(held.id) : held;
  };

  /** An entity that is not in the catalog until it is kept. Values that cannot stand are left out. */
  sketch(type: EntityType, values: readonly Value[]): Entity {
    const entity: Entity = { id: this.newId(), type, statements: [] };
    for (const statement of following([], values, this.newId)) {
      if (!faultIn(entity, statement, this.entity)) entity.statements.push(statement);
    }
    return entity;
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
    this.changed.set(entity.id, entity);
    if (identity !== undefined) this.identities.set(identity, entity.id);
    this.size += JSON.stringify(entity).length + 60;
    return entity.id;
  }

  /** The statement that now says this, or undefined if the entity cannot take it. */
  say(id: string, value: Value): Statement | undefined {
    const entity = this.entity(id)!;
    const present = entity.statements.find((statement) => alreadySays(statement, value));
    if (present) return present;
    const place =
      this.placeFor(entity.id, value) ?? following(entity.statements, [value], this.newId)[0]!;
    const statement = { ...value, id: place.id, order: place.order };
    if (faultIn(entity, statement, this.entity)) return undefined;
    this.changed.set(entity.id, {
      ...entity,
      statements: inOrder([...entity.statements, statement]),
    });
    this.size += JSON.stringify(statement).length + 80;
    return statement;
  }

  /** A corrected value takes the place of the one it corrects, so history shows one alteration. */
  private placeFor(id: string, value: Value): Statement | undefined {
    const places = this.vacated.get(id) ?? [];
    const place =
      places.find((old) => fingerprint(old) === fingerprint(value)) ??
      places.find((old) => old.element === value.element && old.script === value.script);
    return place && places.splice(places.indexOf(place), 1)[0];
  }

  unsay(id: string, statement: Statement): void {
    const entity = this.entity(id)!;
    const statements = entity.statements.filter((one) => one.id !== statement.id);
    this.changed.set(entity.id, { ...entity, statements });
    this.vacated.set(entity.id, [...(this.vacated.get(entity.id) ?? []), statement]);
    this.size += JSON.stringify(statement).length + 80;
  }

  discard(id: string): void {
    this.size += JSON.stringify(this.entity(id)).length;
    this.changed.set(id, undefined);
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

  group(key: string, entity: string): string {
    this.keysAdded.set(key, (this.keysAdded.get(key) ?? new Set<string>()).add(entity));
    this.keysUsed.set(`${key} ${entity}`, { key, entity });
    return entity;
  }

  /** The keys used since this was last called, to be logged with the record that used them. */
  takeKeys(): GroupingKey[] {
    const used = [...this.keysUsed.values()];
    this.keysUsed = new Map();
    return used;
  }

  events(): EntityEvent[] {
    return [...this.changed].flatMap(([id, after]) => difference(this.view.entity(id), after));
  }
}
