import { z } from 'zod';
import type { Statement } from '../../rules/entity.ts';

export const id = z.string().min(1).max(100);
export const term = z.string().min(1).max(1000);

export const statementSchema: z.ZodType<Statement> = z.strictObject({
  id,
  element: term,
  order: term,
  text: z.string().optional(),
  target: id.optional(),
  roles: z.array(term).optional(),
  language: term.optional(),
  script: term.optional(),
  span: term.optional(),
  designation: term.optional(),
  nonfiling: z.string().optional(),
  supplied: z.boolean().optional(),
  provisional: z.boolean().optional(),
});
