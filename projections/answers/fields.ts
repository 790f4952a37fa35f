// The plain fields of which the API's answers are made.
import { z } from 'zod';

export const text = z.string();
export const texts = z.array(text);
export const count = z.int();
export const yesOrNo = z.boolean();
export const time = z.string().meta({ format: 'date-time' });
export const next = text.nullable().describe('The cursor of the next page, or null at the end');
