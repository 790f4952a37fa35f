// A work's editions as a reader chooses among them, and what shows an entity at a glance.
import { z } from 'zod';
import { reference } from './entities.ts';
import { count, next, text, texts, yesOrNo } from './fields.ts';
import { limitCounts, result, workSummary } from './lists.ts';

const copy = z.object({
  id: text,
  label: text.describe('Its location and shelf mark'),
  url: text.optional().describe('Where it can be had online'),
});

const edition = z
  .object({
    id: text,
    date: text.optional(),
    publisher: text.optional(),
    format: text.optional().describe('In everyday words'),
    title: text.optional(),
    languages: texts,
    version: text.optional().describe('What sets it and its expression apart'),
    warnings: texts.optional(),
    restrictions: texts.optional().describe('Who may have access to it or its copies, and how'),
    matched: yesOrNo.optional().describe('The search found it'),
    copies: z.array(copy).describe('The first few. One that is only its own address has its id'),
    totalCopies: count,
  })
  .meta({ id: 'Edition' });
export type Edition = z.infer<typeof edition>;

export const editions = z
  .object({
    total: count,
    held: count.describe('How many of those have a copy or an address'),
    editions: z.array(edition),
    next,
    limits: limitCounts.optional(),
  })
  .meta({ id: 'Editions' });
export type Editions = z.infer<typeof editions>;

const decade = z.object({
  from: z.int(),
  count,
  languages: z.array(z.object({ term: text.nullable(), count })),
});
export type Decade = z.infer<typeof decade>;

export const overview = workSummary
  .extend({
    editions: count.optional().describe('For a work or a creator, how many editions it has'),
    serial: yesOrNo.optional().describe('The work has serial titles'),
    timeline: z.array(decade).optional().describe('Those editions, by decade and language'),
    instead: z.array(result).optional().describe('For a work with no copy, related ones that have'),
    mainWorks: z.array(result).optional().describe('For a creator, those with the most editions'),
    shelf: z
      .array(reference.extend({ mark: text, edition: reference }))
      .optional()
      .describe('For a copy, itself among its neighbours'),
  })
  .meta({ id: 'Overview' });
export type Overview = z.infer<typeof overview>;
