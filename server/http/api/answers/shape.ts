// Schemas of answers, which the compiler holds to the types that the code answers with.
import { z } from 'zod';

/** With every field required, at any depth, so that a forgotten optional one is a difference. */
type Whole<Type> = Type extends object ? { [Key in keyof Type]-?: Whole<Type[Key]> } : Type;

type Fits<One, Other> = [One, Whole<One>] extends [Other, Whole<Other>] ? unknown : never;

/** Names a schema in the OpenAPI document. It does not compile unless it says just what `Type` does. */
export const shapeOf =
  <Type>(id: string, description?: string) =>
  <Schema extends z.ZodType>(
    schema: Schema & Fits<z.output<Schema>, Type> & Fits<Type, z.output<Schema>>,
  ): Schema =>
    schema.meta({ id, description });

export const text = z.string();
export const texts = z.array(text);
export const count = z.int();
export const yesOrNo = z.boolean();
export const time = z.string().meta({ format: 'date-time' });
export const next = text.nullable().describe('The cursor of the next page, or null at the end');
