import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newId } from '../../../events/ids.ts';
import { statementSchema } from '../../../events/schemas/statement.ts';
import { packStatements, unpackStatements } from '../../../projections/views/packed-statements.ts';

const OWN = Array.from({ length: 40 }, newId);
const word = fc.string({ minLength: 1, maxLength: 20, unit: 'binary' });
const id = fc.oneof(
  fc.constantFrom(...OWN),
  fc.constantFrom(...OWN).map((one) => `${one.slice(0, 13)}u1`),
  word,
);
const statement = fc.record(
  {
    id,
    element: fc.oneof(fc.constantFrom('title', 'name', '0'), word),
    order: fc.oneof(fc.constantFrom('a0', 'a1', 'a2', '0'), word),
    text: fc.oneof(fc.constantFrom('', '0'), word),
    target: id,
    roles: fc.array(word, { maxLength: 2 }),
    nonfiling: fc.constant(''),
    supplied: fc.boolean(),
  },
  { requiredKeys: ['id', 'element', 'order'] },
);

test('any statements come back exactly as the log has them', () => {
  const property = fc.property(id, fc.array(statement, { maxLength: 6 }), (entity, given) => {
    const logged = given.map((one) => statementSchema.parse({ ...one }));
    expect(JSON.stringify(unpackStatements(entity, packStatements(entity, logged)))).toBe(
      JSON.stringify(logged),
    );
  });
  fc.assert(property, { seed: 1859, numRuns: 500 });
});
