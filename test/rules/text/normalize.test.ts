import { expect, test } from 'vitest';
import { normalize, normalizeName } from '../../../rules/text/normalize.ts';

test.each([
  ['Déchets', 'dechets'],
  ['Déchets'.normalize('NFD'), 'DECHETS.'],
  ["O'Brien", 'OBrien'],
  ['Ærø', 'aero'],
  ['Roughing it /', '[Roughing it]'],
])('“%s” and “%s” are one heading', (a, b) => {
  expect(normalize(a)).toBe(normalize(b));
});

test.each([
  ['राम', 'रमा'],
  ['がく', 'かく'],
  ['мой', 'мои'],
  ['C++', 'C'],
])('“%s” and “%s” are different words', (a, b) => {
  expect(normalize(a)).not.toBe(normalize(b));
});

test('a name keeps its first comma', () => {
  expect(['Li, Po', 'Li Po'].map(normalizeName)).toEqual(['li, po', 'li po']);
});
