// What the API says of what is hidden.
import { z } from 'zod';
import { texts } from './fields.ts';

export const privateFields = z
  .object({
    tags: texts.readonly().describe('Tags such as 590, and subfields such as 852$p'),
    columns: texts.readonly().describe('The headings of spreadsheet columns'),
    warnings: texts.describe('About columns that naming may not hide'),
  })
  .meta({ id: 'PrivateFields' });
export type PrivateFields = z.infer<typeof privateFields>;
