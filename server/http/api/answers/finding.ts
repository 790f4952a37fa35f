// Lists and trees of entities.
import { z } from 'zod';
import { REASONS, type Reason } from '../../../../rules/duplicates/reasons.ts';
import { LIMITS } from '../../../../rules/lineage.ts';
import type * as Api from '../../api-types.ts';
import { entityType, reference } from './entities.ts';
import { count, next, shapeOf, text, texts, time, yesOrNo } from './shape.ts';

export const result = shapeOf<Api.Result>('Result')(
  reference.extend({
    roles: texts.optional(),
    title: text.optional().describe('A title of its own that the search found'),
    detail: text.optional().describe('What tells an expression from the others'),
    scheme: text.optional(),
    count: count.optional().describe('Works under a name or subject, or manifestations of a work'),
  }),
);

const limits = shapeOf<Api.LimitCounts>('LimitCounts')(
  z.record(z.enum(LIMITS), z.array(z.object({ term: text, label: text, count }))),
).optional();

export const results = shapeOf<Api.Results>('Results')(
  z.object({ total: count, results: z.array(result), next, limits }),
);

const entry = result.extend({
  see: text.optional().describe('For a variant, the heading that it leads to'),
  seeAlso: z.array(reference).optional(),
});
export const browsePage = shapeOf<Api.BrowsePage>('BrowsePage')(
  z.object({ entries: z.array(entry), previous: text.nullable(), next }),
);

const array = shapeOf<Api.ArraySummary>('ArraySummary')(
  z.object({ name: text, label: text, total: count }),
);
export const arrays = z.object({ arrays: z.array(array) });

const branch = z.object({
  id: text.describe('An entity’s id. A group has its work’s'),
  type: z.union([entityType, z.literal('group')]),
  label: text,
  detail: text.optional(),
  under: text.optional().describe('What it is filed under in the order asked for'),
  warnings: texts.optional(),
  matched: yesOrNo.optional().describe('The search found it, or something below it'),
  on: reference.extend({ designation: text.optional() }).optional(),
});
const nodes: z.ZodType<Api.TreeNode[]> = z.array(z.lazy(() => node)).meta({ id: 'TreeNodes' });
const treePage = z.object({ total: count, nodes, next });
const node = shapeOf<Api.TreeNode>('TreeNode')(branch.extend({ children: treePage }));

export const tree = shapeOf<Api.Tree>('Tree')(
  treePage.extend({
    through: branch.optional().describe('A work’s only expression, whose children the nodes are'),
    limits,
  }),
);

export const linkers = shapeOf<Api.Linkers>('Linkers')(
  z.object({ total: count, links: z.array(result.extend({ elements: texts })), next }),
);

export const watchlist = shapeOf<Api.Watchlist>('Watchlist')(
  z.object({ entities: z.array(reference), next }),
);

const side = shapeOf<Api.Side>('Side')(
  reference.extend({
    detail: text.optional(),
    scheme: text.optional(),
    count,
    links: count,
    examples: texts,
  }),
);
const duplicate = z.object({
  from: side,
  into: side,
  score: z.number(),
  reasons: z.array(z.object({ reason: z.enum(Object.keys(REASONS) as Reason[]), text })),
  proposal: text.optional().describe('An open proposal to merge them'),
});
export const duplicates = shapeOf<Api.Duplicates>('Duplicates')(
  z.object({ total: count, counts: z.record(text, count), duplicates: z.array(duplicate), next }),
);

const dismissal = z.object({
  id: text,
  at: time,
  by: text,
  summary: text,
  entities: z.array(side),
});
export const dismissals = shapeOf<Api.Dismissals>('Dismissals')(
  z.object({ dismissals: z.array(dismissal), next }),
);

export const unconfirmed = shapeOf<Api.Unconfirmed>('Unconfirmed')(
  z.object({ total: count, entities: z.array(side.extend({ qualifier: text })), next }),
);
