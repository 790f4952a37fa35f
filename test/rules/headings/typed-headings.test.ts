import { expect, test } from 'vitest';
import {
  subdivisionTypes,
  subjectParts,
  typedName,
} from '../../../rules/headings/typed-headings.ts';

test.each([
  ['Ames, Jo, 1900-1980', 'Ames, Jo|1900-1980'],
  ['Ames, Jo (1900–1980)', 'Ames, Jo|1900-1980'],
  ['Ames, Jo 1950-', 'Ames, Jo|1950-'],
  ['Ames, Jo, b. 1900.', 'Ames, Jo|b. 1900'],
  ['Lewis, C. S. (Clive Staples), 1898-1963', 'Lewis, C. S.|Clive Staples|1898-1963'],
  ['Sappho, approximately 630 B.C.-570 B.C.', 'Sappho|approximately 630 B.C.-570 B.C.'],
  ['Blink 182', 'Blink 182'],
])('the name “%s” is taken apart', (typed, parts) => {
  expect(
    typedName(typed)
      .map(({ text }) => text)
      .join('|'),
  ).toBe(parts);
});

test.each([
  ['Salt marshes--England--Essex--History', 'place place concept'],
  [
    'Women -- France -- Social conditions -- 19th century -- Fiction',
    'place concept period genre-form',
  ],
  ['Railroads—Japan—History—1945-', 'place concept period'],
])('the subdivisions of “%s” are told apart', (typed, types) => {
  expect(subdivisionTypes(subjectParts(typed).slice(1), () => undefined).join(' ')).toBe(types);
});
