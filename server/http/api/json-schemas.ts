// Turns zod schemas into JSON Schema, gathering the named ones as an OpenAPI document's components.
import { z } from 'zod';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

export class JsonSchemas {
  readonly named: Record<string, JsonSchema> = {};

  ofInput(schema: z.ZodType): JsonSchema {
    return this.convert(schema, false);
  }

  /** An answer may gain fields in a later release, so no object in one is closed. */
  ofAnswer(schema: z.ZodType): JsonSchema {
    return this.convert(schema, true);
  }

  private convert(schema: z.ZodType, open: boolean): JsonSchema {
    const converted = z.toJSONSchema(z.object({ schema }), {
      io: 'input',
      override({ jsonSchema }) {
        if (open && jsonSchema.additionalProperties === false)
          delete jsonSchema.additionalProperties;
        // These say only that a number is an integer, and that an array is never altered in memory.
        if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
        if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
        delete jsonSchema.readOnly;
      },
    });
    const text = JSON.stringify(converted).replaceAll('"#/$defs/', '"#/components/schemas/');
    const { $defs, properties } = JSON.parse(text) as JsonSchema;
    Object.assign(this.named, $defs);
    return properties!.schema as JsonSchema;
  }
}
