import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evolve, evolveAll, statementEvents } from '../../events/state/evolve.ts';

test('many events at once leave an entity as they do one by one', () => {
  const step = fc.tuple(fc.nat(5), fc.option(fc.constantFrom(...'abc'), { nil: undefined }));
  const property = fc.property(fc.array(step), fc.nat(10), (steps, split) => {
    const states = [{ id: 'w', type: 'work', statements: [] }];
    const events = steps.flatMap(([id, order]) => {
      const before = states.at(-1).statements.find((one) => one.id === `s${id}`);
      const made = statementEvents(
        'w',
        before,
        order && { id: `s${id}`, order, element: 'note', text: order },
      );
      for (const event of made) states.push(evolve(states.at(-1), event));
      return made;
    });
    const from = Math.min(split, events.length);
    expect(evolveAll(states[from], events.slice(from))).toEqual(states.at(-1));
  });
  fc.assert(property, { seed: 3 });
});
