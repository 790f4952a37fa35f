import { z } from 'zod';

/** A request to move a value between an entity and its children (Yee 0.15). */
export const degression = z.object({
  direction: z.enum(['up', 'down']),
  statement: z.string().describe('For up, the statement in any one child; for down, the parent’s'),
  except: z.string().optional().describe('A child that does not get the value'),
  /** The parent. */
  entity: z.string(),
});
export type Degression = z.infer<typeof degression>;
