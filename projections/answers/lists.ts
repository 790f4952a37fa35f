// Lists and trees of entities.
import { z } from 'zod';
import { LIMITS } from '../../rules/lineage.ts';
import { WORDED_LIMITS } from '../../rules/searching/limit-words.ts';
import { entityType, reference } from './entities.ts';
import { count, next, text, texts, yesOrNo } from './fields.ts';

const format = z
  .object({ label: text, limit: z.enum(['content', 'carrier']), term: text })
  .describe('A format in everyday words, with the limit that selects it');

export const workSummary = z.object({
  creator: reference.optional(),
  firstDate: z.int().optional().describe('The year in which the work first appeared, if recorded'),
  earliestEdition: z.int().optional().describe('The year of its earliest edition in the catalog'),
  formats: z.array(format).optional(),
  languages: texts.optional(),
});
export type WorkSummary = z.infer<typeof workSummary>;

export const result = reference
  .extend({
    // Only the best matches have these.
    ...workSummary.shape,
    /** How it bears on the entity in whose array it stands. */
    roles: texts.optional(),
    title: text.optional().describe('A title of its own that the search found'),
    detail: text.optional().describe('What tells an expression from the others'),
    /** The vocabulary of a subject, genre or class number. */
    scheme: text.optional(),
    count: count.optional().describe('Works under a name or subject, or manifestations of a work'),
  })
  .meta({ id: 'Result' });
export type Result = z.infer<typeof result>;

/** `term` is what to send in order to limit by it. */
const limitCount = z.object({ term: text, label: text, count });
export type LimitCount = z.infer<typeof limitCount>;

export const limitCounts = z
  .record(z.enum(LIMITS), z.array(limitCount))
  .meta({ id: 'LimitCounts' });
export type LimitCounts = z.infer<typeof limitCounts>;
const limits = limitCounts.optional();

export const results = z
  .object({ total: count, results: z.array(result), next, limits })
  .meta({ id: 'Results' });
export type Results = z.infer<typeof results>;

const wordedLimit = z.object({
  limit: z.enum(WORDED_LIMITS),
  term: text,
  label: text,
  words: text,
});

export const searchResults = results
  .extend({
    best: z.array(result).describe('Up to five, the likeliest first. Only the first page has them'),
    suggestion: text.optional().describe('The corrected query, if the best matches are for one'),
    numbered: yesOrNo.optional().describe('The query is a number, and the best matches have it'),
    reading: z
      .object({
        q: text,
        index: z.enum(['headings', 'keywords']),
        plurals: yesOrNo,
        limits: z.array(wordedLimit),
      })
      .optional()
      .describe('The search that the query was taken to mean, with the words that became limits'),
  })
  .meta({ id: 'SearchResults' });
export type SearchResults = z.infer<typeof searchResults>;

export const suggestions = z.object({ results: z.array(result) });

const entry = result.extend({
  see: text.optional().describe('For a variant, the heading that it leads to'),
  seeAlso: z.array(reference).optional(),
});
export type BrowseEntry = z.infer<typeof entry>;

export const browsePage = z
  .object({ entries: z.array(entry), previous: text.nullable(), next })
  .meta({ id: 'BrowsePage' });
export type BrowsePage = z.infer<typeof browsePage>;

const arrayHead = z.object({ name: text, label: text, total: count });
const array = arrayHead
  .extend({ kinds: z.array(arrayHead).optional().describe('Narrower arrays that make it up') })
  .meta({ id: 'ArraySummary' });
export type ArraySummary = z.infer<typeof array>;

export const arrays = z.object({ arrays: z.array(array) });

const branch = z.object({
  id: text.describe('An entity’s id. A group has its work’s'),
  type: z.union([entityType, z.literal('group')]),
  label: text,
  detail: text.optional(),
  under: text.optional().describe('What it is filed under in the order asked for'),
  warnings: texts.optional(),
  restrictions: texts.optional().describe('Who may have access, and how'),
  matched: yesOrNo.optional().describe('The search found it, or something below it'),
  /** The album or anthology that this manifestation mainly carries, and the place on it. */
  on: reference.extend({ designation: text.optional() }).optional(),
});

// A recursive type cannot be inferred, so the field that recurs is spelled out.
export interface TreeNode extends z.infer<typeof branch> {
  children: TreePage;
}
const nodes: z.ZodType<TreeNode[]> = z.array(z.lazy(() => node)).meta({ id: 'TreeNodes' });
const treePage = z.object({ total: count, nodes, next });
export type TreePage = z.infer<typeof treePage>;
const node = branch.extend({ children: treePage }).meta({ id: 'TreeNode' });

export const tree = treePage
  .extend({
    through: branch.optional().describe('A work’s only expression, whose children the nodes are'),
    limits,
  })
  .meta({ id: 'Tree' });
export type Tree = z.infer<typeof tree>;

/** Each entity comes with the labels of the elements by which it links. */
export const linkers = z
  .object({ total: count, links: z.array(result.extend({ elements: texts })), next })
  .meta({ id: 'Linkers' });
export type Linkers = z.infer<typeof linkers>;

export const watchlist = z.object({ entities: z.array(reference), next }).meta({ id: 'Watchlist' });
export type Watchlist = z.infer<typeof watchlist>;
