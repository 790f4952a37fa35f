// The shapes in the log. What a release has written must be readable for ever: add optional
// fields and new event types freely, and change anything else only under a new version number.
import { z } from 'zod';
import { ENTITY_TYPES } from '../../rules/entity.ts';
import { JOIN_KINDS, requestSchema } from './requests.ts';
import { sourceRecordSchema } from './source-record.ts';
import { id, statementSchema, term } from './statement.ts';

export { sourceRecordSchema, statementSchema };

function event<Type extends string, Shape extends z.ZodRawShape>(type: Type, shape: Shape) {
  return z.strictObject({ type: z.literal(type), version: z.literal(1), ...shape });
}

const wholeEntity = {
  entity: id,
  entityType: z.enum(ENTITY_TYPES),
  statements: z.array(statementSchema),
};

const merger = {
  into: id,
  /**
   * Duplicate and clashing statements. Each is hidden while the entity named in `favouring` is part
   * of the merge.
   */
  setAside: z.array(z.strictObject({ statement: id, favouring: id })).optional(),
  /** Nobody asked for this merge: another merge gave the two entities the same heading. */
  consequent: z.literal(true).optional(),
  /** Why an import or a regrouping made this merge. A person's merge has none. */
  reason: z.string().optional(),
};

const entityEventSchema = z.discriminatedUnion('type', [
  event('entity-created', wholeEntity),
  event('entity-deleted', wholeEntity),
  event('statement-added', { entity: id, statement: statementSchema }),
  event('statement-removed', { entity: id, statement: statementSchema }),
  event('statement-changed', { entity: id, before: statementSchema, after: statementSchema }),
  event('entity-merged', { entity: id, ...merger }),
  event('entity-unmerged', { entity: id, ...merger }),
  event('heading-protected', { entity: id }),
  event('heading-unprotected', { entity: id }),
]);

/** Something that a batch could not do, or did with a doubt. */
const warningSchema = z.strictObject({
  message: z.string(),
  entity: id.optional(),
  /** What it is about, where that is not an entity: a record's title, or a number. */
  title: z.string().optional(),
  /** The file, and the record's place in it. */
  origin: z.string().optional(),
});

/** For a proposal that an authority record raised. */
const authorityChangeSchema = z.strictObject({
  entity: id,
  /** A digest of what the authority asks for, by which a decision on it is remembered. */
  key: id,
  /** The import that brought the record. */
  batch: id,
  /** How many other entities it reached then. */
  reach: z.int(),
});

export const eventSchema = z.discriminatedUnion('type', [
  ...entityEventSchema.options,
  event('record-imported', { record: sourceRecordSchema }),
  event('record-withdrawn', { record: sourceRecordSchema }),
  event('changes-accepted', { changes: z.array(id).min(1) }),
  /** A comment or a proposal is known by the id of the change that holds it. */
  event('comment-added', { topic: id, text: z.string() }),
  event('comment-withdrawn', { comment: id }),
  /** `outline` is the first of the events that the request came to then. They are only ever shown. */
  event('change-proposed', {
    request: requestSchema,
    reason: z.string(),
    outline: z.array(entityEventSchema).optional(),
    authority: authorityChangeSchema.optional(),
  }),
  /** `lapsed` is for one that nobody judged: what raised it has been replaced or reverted. */
  event('proposal-declined', { proposal: id, lapsed: z.literal(true).optional() }),
  /** How far a request has got. The first of several steps holds the request, so that it can be resumed. */
  event('batch-advanced', {
    batch: id,
    done: z.int(),
    total: z.int(),
    request: requestSchema.optional(),
  }),
  /** `count` includes the warnings for which there was no room. */
  event('batch-warned', { batch: id, count: z.int(), warnings: z.array(warningSchema) }),
  /** Two entities are not one. A dismissal too is known by the id of its change. */
  event('duplicate-dismissed', { entities: z.tuple([id, id]) }),
  /** A revert gives the `entities`, so that reverting it in turn can dismiss them again. */
  event('dismissal-withdrawn', { dismissal: id, entities: z.tuple([id, id]).optional() }),
  /** All that is private beyond what MARC marks. It replaces the list before it. */
  event('private-fields-named', { tags: z.array(term), columns: z.array(term) }),
  /** The reason is the summary of the change that holds this. `batch` is given for a whole one. */
  event('changes-suppressed', { changes: z.array(id).min(1), batch: id.optional() }),
  event('suppression-lifted', { changes: z.array(id).min(1) }),
]);

/** The kinds of change that alter the catalog, and make up its history. */
export const CHANGE_KINDS = [
  'edit',
  'rename',
  'import',
  'revert',
  'merge',
  'replace',
  'split',
  'restore',
  'protect',
] as const;
/** The kinds that review or discuss the catalog without altering it. */
export const REVIEW_KINDS = ['review', 'comment', 'proposal'] as const;

export const changeSchema = z.strictObject({
  id,
  at: z.iso.datetime(),
  authors: z.array(term).min(1),
  summary: z.string(),
  kind: z.enum([...CHANGE_KINDS, ...REVIEW_KINDS]),
  batch: id.optional(),
  reverts: id.optional(),
  /** The kind of automatic join that it undoes. To an export, that is no edit. */
  undoesJoin: z.enum(JOIN_KINDS).optional(),
  /** The proposal that it carries out. */
  proposal: id.optional(),
  /** The reviewer who approved it, so that it needs no other review. */
  approvedBy: term.optional(),
  /** Digests of an Idempotency-Key with its account, and of the request that bore it. */
  idempotency: z.strictObject({ key: id, request: id }).optional(),
  events: z.array(eventSchema).min(1),
});

export type SourceRecord = z.infer<typeof sourceRecordSchema>;
export type CatalogEvent = z.infer<typeof eventSchema>;
export type EntityEvent = Extract<CatalogEvent, { entity: string }>;
export type RecordEvent = Extract<CatalogEvent, { record: unknown }>;
export type ReviewEvent = Exclude<CatalogEvent, EntityEvent | RecordEvent>;
export type MergeEvent = Extract<EntityEvent, { into: string }>;
export type Merger = Omit<MergeEvent, 'type' | 'version' | 'entity'>;
export type BatchWarning = z.infer<typeof warningSchema>;
export type AuthorityChange = z.infer<typeof authorityChangeSchema>;
export type Change = z.infer<typeof changeSchema>;
export type ChangeKind = Change['kind'];
