// What a person can ask for. A proposal holds its request in the log, so these shapes are kept
// for ever, as the events' are.
import { z } from 'zod';
import { ENTITY_TYPES } from '../../rules/entity.ts';
import { id, statementSchema, term } from './statement.ts';

const entity = z.object({ id, type: z.enum(ENTITY_TYPES), statements: z.array(statementSchema) });
const part = z.string().nullish();
const parts = z.object({ name: part, title: part, dates: part, qualifier: part });
const keepVariant = z.boolean();

/** A person's answers to the conflicts of a revert. */
export const resolutionSchema = z.object({
  /** By each conflict's key. */
  choices: z.record(z.string(), z.enum(['keep', 'revert'])).optional(),
  /** Keeps the later work wherever there is no choice. */
  keepLater: z.boolean().optional(),
  /** By entity, a qualifier that frees a heading which is now taken. */
  qualifiers: z.record(z.string(), term).optional(),
});

export const mergeSchema = z.object({
  from: id,
  into: id,
  /** By element, whose value stands where the two clash. */
  choices: z.record(z.string(), z.enum(['from', 'into'])).optional(),
  /** Which of the works that would come to share a heading are merged too. */
  mergeWorks: z.union([z.boolean(), z.array(id)]).optional(),
  /** The ids of the statements that the survivor is not to gain, or all that are doubtful. */
  leaveOut: z.union([z.array(id), z.literal('doubtful')]).optional(),
  keepVariant,
});

const value = { element: term, text: z.string().optional(), target: id.optional() };
const roles = z.array(term).optional();

/** One thing that a bulk edit does to each entity. */
export const operationSchema = z.discriminatedUnion('op', [
  z.strictObject({ op: z.literal('add'), ...value, roles }),
  z.strictObject({ op: z.literal('set'), ...value, roles }),
  /** With no text or target, every statement of the element goes. */
  z.strictObject({ op: z.literal('remove'), ...value }),
  z.strictObject({
    op: z.literal('replace-text'),
    element: term,
    find: z.string().min(1),
    replace: z.string(),
  }),
  z.strictObject({ op: z.literal('move'), element: term.optional(), target: id }),
  z.strictObject({ op: z.literal('delete') }),
]);

export const bulkEditSchema = z.object({
  entities: z.array(id),
  operations: z.array(operationSchema),
  /** New headings, for the operations to link to. */
  create: z.array(entity).optional(),
  keepVariant,
});

export const replacementSchema = z.object({
  from: id,
  into: id,
  /** Further headings that stand beside `into` wherever it takes the place of `from`. */
  also: z.array(id).optional(),
  keepVariant,
});

export const splitSchema = z.object({
  entity: id,
  /** An entity that takes what moves. Without it, a new one does. */
  into: id.optional(),
  /** How the new entity's heading differs. */
  parts: parts.optional(),
  statements: z.array(id),
  /** The entities whose links move. */
  links: z.array(id),
});

export const separationSchema = z.object({
  /** A manifestation. */
  entity: id,
  /** The new work's, in place of the manifestation's title and of any provisional qualifier. */
  title: z.string().trim().min(1).max(2000).optional(),
  qualifier: z.string().trim().min(1).max(2000).optional(),
  /** Whether it is entered under the creator of the work that it leaves. */
  keepCreator: z.boolean().default(true),
});

export const JOIN_KINDS = ['edition', 'work', 'expression', 'name'] as const;

/** Which of an import's joins is meant. */
export const joinSchema = z.object({
  kind: z.enum(JOIN_KINDS),
  /** The id of the imported record that was joined. */
  record: id,
  /** For a name, the place of its first field in that record, from 0. */
  field: z.int().min(0).optional(),
});

function asking<Action extends string, Shape extends z.ZodRawShape>(action: Action, shape: Shape) {
  return z.object({ action: z.literal(action), ...shape });
}

export const requestSchema = z.discriminatedUnion('action', [
  asking('edit', {
    edits: z.array(z.object({ base: entity.optional(), edited: entity })).readonly(),
    keepVariant,
  }),
  asking('rename', { entity: id, parts, revision: z.int().optional(), keepVariant }),
  asking('degress', {
    entity: id,
    direction: z.enum(['up', 'down']),
    statement: z.string(),
    except: z.string().optional(),
  }),
  asking('delete', { entity: id }),
  asking('merge', mergeSchema.shape),
  asking('replace', replacementSchema.shape),
  asking('bulk-edit', bulkEditSchema.shape),
  asking('bulk-merge', { merges: z.array(mergeSchema) }),
  asking('split', splitSchema.shape),
  asking('separate', separationSchema.shape),
  asking('undo-join', { entity: id, ...joinSchema.shape }),
  asking('confirm', { entity: id }),
  asking('revert', { change: id, ...resolutionSchema.shape }),
  asking('restore', { entity: id, at: z.int(), qualifiers: resolutionSchema.shape.qualifiers }),
  asking('protect', { entity: id, protect: z.boolean() }),
]);

export type ChangeRequest = z.infer<typeof requestSchema>;
export type Resolution = z.infer<typeof resolutionSchema>;
export type JoinKey = z.infer<typeof joinSchema>;
export type Merge = z.infer<typeof mergeSchema>;
export type Operation = z.infer<typeof operationSchema>;
export type BulkEdit = z.infer<typeof bulkEditSchema>;
export type Replacement = z.infer<typeof replacementSchema>;
export type Separation = z.infer<typeof separationSchema>;
export type Split = z.infer<typeof splitSchema>;

/** The entities that a request is chiefly about. */
export function entitiesAffectedBy(request: ChangeRequest): string[] {
  if (request.action === 'replace') return [request.from, request.into, ...(request.also ?? [])];
  if ('from' in request) return [request.from, request.into];
  if ('merges' in request) return request.merges.flatMap(({ from, into }) => [from, into]);
  if ('entity' in request) return [request.entity];
  return 'edits' in request ? request.edits.slice(0, 1).map(({ edited }) => edited.id) : [];
}
