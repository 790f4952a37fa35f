// The bodies of the routes that change many entities, which the command line checks in the same way.
import { z } from 'zod';
import { MOST_IN_A_BULK_EDIT } from '../../../events/commands/bulk/bulk-edit.ts';
import { bulkEditSchema, operationSchema } from '../../../events/schemas/requests.ts';
import { BATCH_LIST_NAMES } from '../../../rules/displays/batch-lists.ts';
import { LEVEL_TYPES } from '../../../rules/entity.ts';
import { keepVariant, limited, searchQuery, withLists } from './inputs.ts';

const MOST_OPERATIONS = 20;

/** The parameters of a query as a JSON object. One that is misspelt would select too much. */
function asQuery<Shape extends z.ZodRawShape>({ shape }: z.ZodObject<Shape>) {
  const asText = (given: unknown): unknown =>
    given && typeof given === 'object' && !Array.isArray(given)
      ? Object.fromEntries(
          Object.entries(given).flatMap(([name, one]) =>
            one === '' || one === null ? [] : [[name, String(one)]],
          ),
        )
      : given;
  return z.preprocess(asText, z.strictObject(shape));
}

const many = z.array(z.string().min(1).max(100)).max(MOST_IN_A_BULK_EDIT).optional();

const selectors = {
  entities: many.describe('Ids'),
  search: asQuery(searchQuery).optional().describe('All that GET /search finds, on every page'),
  array: asQuery(limited.extend({ entity: z.string(), name: z.string() }))
    .optional()
    .describe('All of one of an entity’s arrays'),
  batch: z
    .strictObject({ id: z.string(), list: z.enum(BATCH_LIST_NAMES) })
    .optional()
    .describe('All of one of a batch’s lists'),
  numbers: many.describe('Barcodes, standard numbers, or the numbers of imported records'),
  level: z
    .enum(LEVEL_TYPES)
    .optional()
    .describe('Take the entities of this level that are among those selected, above or under them'),
  under: z.boolean().optional().describe('Take in all that stands under those selected'),
};

const selectsSomething = (body: object): boolean =>
  ['entities', 'search', 'array', 'batch', 'numbers'].some((name) => name in body);
const SELECT = 'Give entities, a search, an array, a batch or numbers';

export const selectionBody = withLists(z.strictObject(selectors).refine(selectsSomething, SELECT));

export const bulkEditBody = withLists(
  z
    .strictObject({
      ...selectors,
      operations: z.array(operationSchema).min(1).max(MOST_OPERATIONS),
      create: bulkEditSchema.shape.create,
      keepVariant,
    })
    .refine(selectsSomething, SELECT),
);
