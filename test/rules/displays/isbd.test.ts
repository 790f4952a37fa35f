import { expect, test } from 'vitest';
import { newId } from '../../../events/ids.ts';
import { isbd } from '../../../rules/displays/isbd.ts';
import { Builder, supplied } from '../../../server/sample/builder.ts';

function chain(levels) {
  const builder = new Builder(newId);
  for (const [type, facts] of Object.entries(levels)) builder.add(type, facts);
  return builder.entities;
}

const FILM = chain({
  work: { title: 'Harbour lights', date: '1940', summary: 'A pilot comes home.' },
  expression: {
    title: 'Harbour lights',
    'parallel-title': 'Feux du port',
    subtitle: 'a story of the sea',
    responsibility: 'Northern Films',
    'expression-responsibility': 'restored by the Archive',
    edition: 'Restored version',
    place: 'Canada ; United States',
    publisher: supplied('Northern Films'),
    date: supplied('1943?'),
    extent: '71 min.',
    language: 'English',
    'series-statement': ['Coast stories', { designation: 'no. 2' }],
    note: 'Title from the can.',
  },
  manifestation: {
    extent: '4 reels',
    sound: 'opt sd.',
    colour: 'b&w',
    dimensions: '35 mm.',
    generation: 'print',
    'base-material': 'nitrate',
  },
});
const COPY = '4 reels (71 min.) : opt sd., b&w ; 35 mm. print nitrate';

test('the first level has title, version, date and the copy', () => {
  expect(isbd(FILM, 1)).toEqual([`Harbour lights. -- Restored version. -- [1943?]. -- ${COPY}`]);
});

test('the second level adds responsibility, the first place, the series and the chief notes', () => {
  expect(isbd(FILM, 2)).toEqual([
    'Harbour lights / Northern Films ; restored by the Archive. -- Restored version. -- ' +
      `Canada : [Northern Films, 1943?]. -- ${COPY}. -- (Coast stories ; no. 2)`,
    'Language: English',
    'Summary: A pilot comes home.',
  ]);
});

test('the third level has everything', () => {
  expect(isbd(FILM, 3)).toEqual([
    'Harbour lights = Feux du port : a story of the sea / Northern Films ; restored by the ' +
      'Archive. -- Restored version. -- Canada ; United States : [Northern Films, 1943?]. -- ' +
      `${COPY}. -- (Coast stories ; no. 2)`,
    'Language: English',
    'Title from the can.',
    'Summary: A pilot comes home.',
  ]);
});

test.each([
  [
    'a full stop is not doubled',
    { title: 'Monsters, Inc.', date: '2001' },
    'Monsters, Inc. -- 2001',
  ],
  ['other marks are doubled', { title: 'Why?', date: '1950' }, 'Why?. -- 1950'],
  [
    'an absent element takes its mark along',
    { publisher: 'Fox', dimensions: '16 mm.' },
    'Fox. -- 16 mm.',
  ],
  [
    'each area has brackets of its own',
    { title: supplied('Home movie'), date: supplied('192-?') },
    '[Home movie]. -- [192-?]',
  ],
])('%s', (_rule, manifestation, text) => {
  expect(isbd(chain({ manifestation }), 2)).toEqual([text]);
});
