// An entity, its statements, and the table of what they can state.
import { z } from 'zod';
import { ELEMENTS, type Element } from '../../rules/elements/index.ts';
import { ENTITY_TYPES, type Value } from '../../rules/entity.ts';
import { MATERIALS } from '../../rules/materials.ts';
import { count, text, texts, time, yesOrNo } from './fields.ts';

/** `rules/` imports no library, so its types cannot be inferred from a schema. */
type FieldsOf<Type> = { [Key in keyof Type]-?: z.ZodType<Type[Key]> };

export const entityType = z.enum(ENTITY_TYPES).meta({ id: 'EntityType' });
export const material = z.enum(MATERIALS).meta({ id: 'Material' });

/** A wrong key is refused by the catalog's rules, which know the entity's type and can say more. */
export const elementKey = text.meta({
  id: 'ElementKey',
  description: 'The element table says which types of entity have each',
  enum: [...new Set(Object.values(ELEMENTS).flatMap((rows) => rows.map(({ key }) => key)))].sort(),
});

const value = z
  .object({
    element: elementKey,
    text: text.optional(),
    target: text.optional().describe('The id of the entity linked to, in place of a text'),
    roles: texts.optional().describe('Relator terms, or the type of a variant'),
    language: text.optional().describe('A BCP 47 language subtag'),
    script: text.optional().describe('An ISO 15924 script code'),
    span: text.optional().describe('The dates for which the statement holds'),
    designation: text.optional().describe('The piece or number concerned, such as “v. 8”'),
    nonfiling: text.optional().describe('The opening text that filing skips'),
    supplied: yesOrNo.optional().describe('Supplied by the cataloger, and not found on the item'),
    provisional: yesOrNo.optional().describe('Added by an import, and not yet confirmed'),
  } satisfies FieldsOf<Value>)
  .meta({ id: 'Value' });

export const statement = value
  .extend({
    id: text,
    order: text.describe('Statements stand in the order of these strings'),
    private: yesOrNo
      .optional()
      .describe('Visitors are not shown it. Only an entity’s own page says so'),
    targetHeading: text.optional(),
    targetType: entityType.optional(),
    targetScheme: text.optional(),
    mentions: z.record(text, text).optional().describe('The heading of each [[id]] in the text'),
  })
  .meta({ id: 'Statement' });
export type ShownStatement = z.infer<typeof statement>;

export const reference = z
  .object({ id: text, type: entityType, heading: text })
  .meta({ id: 'Reference' });
export type Reference = z.infer<typeof reference>;

export const credit = z
  .object({ id: text, position: count, at: time, authors: texts, summary: text })
  .meta({ id: 'Credit' });
export type ChangeCredit = z.infer<typeof credit>;

export const entity = reference
  .extend({
    revision: count.describe('The position of the last change to it'),
    statements: z.array(statement),
    ancestors: z.array(reference).describe('The entities above it, from the work down'),
    warnings: texts,
    restrictions: texts.optional().describe('Who may have access to it, and how'),
    after: credit.optional().describe('For an earlier revision, the catalog’s last change then'),
    /** A cataloger's change to its heading waits for a reviewer. */
    protected: yesOrNo.optional(),
    /** The entities merged into it, each with its change, but for editions that imports joined. */
    merged: z.array(reference.extend({ change: text })).optional(),
    records: count.optional().describe('How many imported records it is made of, if several'),
    isbd: z.array(texts).optional().describe('Its paragraphs at each of three levels of detail'),
  })
  .meta({ id: 'Entity' });
export type EntityAnswer = z.infer<typeof entity>;

const element = z
  .object({
    key: elementKey,
    label: text,
    kind: z.enum(['transcribed', 'composed', 'controlled', 'link']),
    rule: text.describe('A section of Yee’s rules, unless it names RDA, AMIA or FRBR'),
    help: text,
    repeatable: yesOrNo.optional(),
    terms: texts.readonly().optional().describe('Suggested terms. Any other will do'),
    roles: texts.readonly().optional().describe('Suggested relator terms, or types of variant'),
    targets: z.array(entityType).readonly().optional().describe('What a link may lead to'),
    heading: yesOrNo.optional().describe('The heading is derived from it'),
    parent: yesOrNo.optional().describe('It places the entity in a work’s tree'),
    date: yesOrNo.optional(),
    long: yesOrNo.optional().describe('The text may run to several lines'),
    designation: text.optional().describe('The label of its designation, if it takes one'),
  } satisfies FieldsOf<Element>)
  .meta({ id: 'Element' });

export const elementTable = z
  .object({
    types: z.array(
      z.object({
        type: entityType,
        label: text,
        elements: z.array(element).readonly(),
        usual: z.record(text, z.array(elementKey)).describe('By material, what a form shows first'),
      }),
    ),
  })
  .meta({ id: 'ElementTable' });
