// What the API says of the joins that imports have made.
import { z } from 'zod';
import { joinSchema } from '../../events/schemas/requests.ts';
import { reference } from './entities.ts';
import { count, text } from './fields.ts';

const join = joinSchema
  .extend({
    source: text,
    controlNumber: text.nullable(),
    to: reference.describe('What the record, or the name in it, was joined to'),
    form: text.optional().describe('For a name, the form that the record has'),
    tag: text.optional().describe('For a name, the tag of its first field'),
    reason: text.describe('Continues “It was joined by”'),
  })
  .meta({ id: 'Join' });
export type Join = z.infer<typeof join>;

const joinedForm = z.object({
  form: text,
  records: count,
  example: reference.describe('The manifestation of one of those records'),
});
export type JoinedForm = z.infer<typeof joinedForm>;

export const joins = z
  .object({
    joins: z.array(join).describe('For a manifestation, the joins that stand'),
    forms: z.array(joinedForm).describe('For a name, the other forms that were taken for it'),
  })
  .meta({ id: 'Joins' });
export type Joins = z.infer<typeof joins>;
