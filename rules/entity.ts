/** The levels of description (Yee 0.12 to 0.14), from the top down. */
export const LEVEL_TYPES = [
  'work',
  'expression',
  'title-manifestation',
  'serial-title',
  'manifestation',
  'item',
] as const;

export const CREATOR_TYPES = [
  'person',
  'family',
  'corporate-body',
  'conference',
  'fictitious-character',
  'performing-animal',
] as const;

export const SUBJECT_TYPES = ['concept', 'object', 'event', 'place', 'period'] as const;

export const ENTITY_TYPES = [
  ...LEVEL_TYPES,
  ...CREATOR_TYPES,
  ...SUBJECT_TYPES,
  'genre-form',
  'discipline',
] as const;

/** The headings that another can replace wherever they are used. */
export const REPLACEABLE_TYPES = [...SUBJECT_TYPES, 'genre-form', 'discipline'] as const;

export type EntityType = (typeof ENTITY_TYPES)[number];

/** What a statement says, apart from which statement it is and where it stands. */
export interface Value {
  element: string;
  text?: string;
  /** The id of the entity linked to. A value has either text or a target. */
  target?: string;
  /** Relator terms, or the type of a variant. They belong to the link, never to the name. */
  roles?: string[];
  /** A BCP 47 language subtag. */
  language?: string;
  /** An ISO 15924 script code. */
  script?: string;
  /** The dates for which the statement holds, as typed. */
  span?: string;
  /** The piece or number concerned: "v. 8" of a series, "reel 2" for a barcode. */
  designation?: string;
  /** The opening text that filing skips. Empty means none; absent means "by the language". */
  nonfiling?: string;
  /** Supplied by the cataloger instead of found on the item. */
  supplied?: boolean;
  /** Added by an import to keep two headings apart, and not yet confirmed by a person. */
  provisional?: boolean;
}

export interface Statement extends Value {
  id: string;
  /** A fractional key: statements stand in the order of these strings. */
  order: string;
}

export interface Entity {
  id: string;
  type: EntityType;
  /** Always in order. */
  statements: Statement[];
}

export type Lookup = (id: string) => Entity | undefined;

export function isOneOf(types: readonly EntityType[], type: EntityType): boolean {
  return types.includes(type);
}

export const isBelowWork = (type: EntityType | undefined): boolean =>
  type !== undefined && type !== 'work' && isOneOf(LEVEL_TYPES, type);

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

const byOrder = (a: Statement, b: Statement): number =>
  compareText(a.order, b.order) || compareText(a.id, b.id);

export function inOrder<S extends Statement>(statements: readonly S[]): S[] {
  const already = statements.every((one, i) => i === 0 || byOrder(statements[i - 1]!, one) < 0);
  return already ? statements.slice() : statements.toSorted(byOrder);
}

export function statementsOf(entity: Entity, ...elements: string[]): Statement[] {
  return entity.statements.filter((statement) => elements.includes(statement.element));
}

/** The statements of these elements, less those that repeat one in another script. */
export function mainStatementsOf(entity: Entity, ...elements: string[]): Statement[] {
  const all = statementsOf(entity, ...elements);
  return all.filter((one) => one.script === all.find((s) => s.element === one.element)?.script);
}

export function textOf(entity: Entity, element: string): string | undefined {
  return entity.statements.find((statement) => statement.element === element)?.text;
}

function partsOf({ statements }: Entity, part: 'text' | 'target', elements: string[]): string[] {
  const parts: string[] = [];
  for (const one of statements) {
    if (elements.includes(one.element) && one[part] !== undefined) parts.push(one[part]);
  }
  return parts;
}

export function textsOf(entity: Entity, ...elements: string[]): string[] {
  return partsOf(entity, 'text', elements);
}

export function targetsOf(entity: Entity, ...elements: string[]): string[] {
  return partsOf(entity, 'target', elements);
}

export const valueOf = ({ id, order, ...value }: Statement): Value => value;

/** The entity without the qualifiers that nobody has confirmed. */
export function withoutProvisional(entity: Entity): Entity {
  return { ...entity, statements: entity.statements.filter(({ provisional }) => !provisional) };
}

export function provisionalQualifiers({ statements }: Entity): string[] {
  return statements.flatMap((one) => (one.provisional ? one.text! : []));
}

/** A string that is the same for two values exactly when they say the same thing. */
export function fingerprint(value: Value): string {
  return JSON.stringify([
    value.element,
    value.text,
    value.target,
    value.roles ?? [],
    value.language,
    value.script,
    value.span,
    value.designation,
    value.nonfiling,
    value.supplied ?? false,
    value.provisional ?? false,
  ]);
}

/** Most statements have only an id, an order, an element, and a text or a target. */
const isBare = (one: Statement): boolean =>
  Object.keys(one).length === 4 && (one.text ?? one.target) !== undefined;

export function sameStatement(a: Statement | undefined, b: Statement | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  if (a.order !== b.order || a.element !== b.element) return false;
  if (a.text !== b.text || a.target !== b.target) return false;
  return (isBare(a) && isBare(b)) || fingerprint(a) === fingerprint(b);
}

const TYPE_LABELS: Partial<Record<EntityType, string>> = {
  'title-manifestation': 'title-manifestation',
  'genre-form': 'genre/form',
};

export function typeLabel(type: EntityType): string {
  return TYPE_LABELS[type] ?? type.replaceAll('-', ' ');
}
