import { elementOf } from '../../rules/elements/index.ts';
import { mainStatementsOf, targetsOf, typeLabel, type Entity } from '../../rules/entity.ts';
import { oneLine } from '../../rules/headings/form.ts';
import { Headings } from '../../rules/headings/index.ts';
import { difference } from '../state/evolve.ts';
import { statementsAfter } from '../order.ts';
import { Refusal } from '../refusal.ts';
import type { CatalogView } from '../state/view.ts';
import type { Decision, NewId } from './decision.ts';
import { edit } from './edit.ts';
import { requireRevision, requireEntity } from './preconditions.ts';

export const HEADING_PARTS = ['name', 'title', 'dates', 'qualifier'] as const;
export type HeadingPart = (typeof HEADING_PARTS)[number];

export interface Rename {
  entity: string;
  /** The parts to change. Null removes one. */
  parts: Partial<Record<HeadingPart, string | null>>;
  /** The revision that the person saw, if the rename should fail when there is a later one. */
  revision?: number | undefined;
  keepVariant: boolean;
}

function withPart(entity: Entity, part: HeadingPart, text: string | null, newId: NewId): Entity {
  if (!elementOf(entity.type, part)?.heading) {
    if (text === null) return entity;
    throw new Refusal('invalid', `No ${typeLabel(entity.type)} has ${part} in its heading.`);
  }
  const present = mainStatementsOf(entity, part);
  if (text !== null && present.map((one) => one.text).join(' : ') === text) return entity;
  const [first] = present;
  if (part === 'name' && !first && targetsOf(entity, 'base').length > 0) {
    throw new Refusal('invalid', 'A subdivided heading is made of links. Rename one of its parts.');
  }
  const statements = entity.statements.flatMap((statement) => {
    if (!present.includes(statement)) return statement;
    // Whoever words a qualifier has confirmed it.
    const { provisional, ...confirmed } = statement;
    return statement === first && text !== null ? { ...confirmed, text } : [];
  });
  const added = first || text === null ? [] : [{ element: part, text }];
  return { ...entity, statements: [...statements, ...statementsAfter(statements, added, newId)] };
}

export function withParts(base: Entity, parts: Rename['parts'], newId: NewId): Entity {
  return HEADING_PARTS.reduce((entity, part) => {
    const text = parts[part];
    if (text === undefined) return entity;
    return withPart(entity, part, text === null ? null : oneLine(text).normalize('NFC'), newId);
  }, base);
}

/** Changes a heading. This is one small change however many headings are built on it. */
export function rename(view: CatalogView, input: Rename, newId: NewId): Decision {
  const base = requireEntity(view, input.entity);
  requireRevision(view, base.id, input.revision);
  const edited = withParts(base, input.parts, newId);
  const headings = new Headings(view.entity);
  if (headings.derive(base).own && !headings.derive(edited).own) {
    throw new Refusal('invalid', 'A heading needs a name or a title. Give another in its place.');
  }
  if (difference(base, edited).length === 0) {
    throw new Refusal('invalid', 'The heading already reads that way. Change one of its parts.');
  }
  return {
    ...edit(view, { edits: [{ base, edited }], keepVariant: input.keepVariant }, newId),
    kind: 'rename',
  };
}
