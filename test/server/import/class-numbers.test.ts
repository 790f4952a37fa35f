import { expect, test } from 'vitest';
import { exported } from '../../support/exported.ts';
import { book, imported } from '../../support/imported.ts';

/** A record's class number, and then each class above it. */
function classesOf(catalog, number) {
  const linked = (id, element) =>
    catalog.entity(id).statements.find((one) => one.element === element)?.target;
  const classes = [];
  for (
    let id = linked(catalog.group(number).works[0], 'discipline');
    id;
    id = linked(id, 'broader')
  )
    classes.push(catalog.entity(id).heading);
  return classes;
}

const EXAMPLES = {
  '050 00 $a PR4034 .P7 1990': [
    'PR4034.P7',
    'PR [Languages and literatures--English literature]',
    'P [Languages and literatures]',
  ],
  '050 00 $a E185.61 $b .K5': ['E185.61', 'E [History of America and the United States]'],
  '050 00 $a KFN5225': ['KFN5225', 'KF [Law--The United States]', 'K [Law]'],
  '082 04 $a 823/.7 $2 22': ['823.7', '823', '820 [Literature--English]', '800 [Literature]'],
  '082 04 $a 780': ['780 [Arts and leisure--Music]', '700 [Arts and leisure]'],
  '082 04 $a 004.6': ['004.6', '004', '000 [Computing and general works]'],
  '080 ## $a 821.111(73)-31"19"': ['821.111', '821', '8 [Languages and literatures]'],
  '050 00 $a SDA 12345': [],
  '050 00 $a MLCS 83/1234': [],
  '082 04 $a [Fic]': [],
};

test('a class number stands under its broader classes, and goes out as it came', async () => {
  const lines = Object.keys(EXAMPLES);
  const catalog = await imported(
    ...lines.map((line, i) => book(i, line, `245 10 $a Lakes of ${'abcdefghij'[i]}land`)),
  );
  for (const [i, line] of lines.entries()) {
    expect(classesOf(catalog, String(i)), line).toEqual(EXAMPLES[line]);
    expect(await exported(catalog, i, /^0[58]/)).toEqual([line]);
  }
});

test('numbers from separate imports meet under one class', async () => {
  const catalog = await imported(book('1', '082 04 $a 823.7', '245 10 $a Lakes'));
  await catalog.import([book('2', '082 04 $a 821', '245 10 $a Hills')]);
  expect(catalog.members(catalog.id('820 [Literature--English]'), 'narrower')).toEqual([
    '821',
    '823',
  ]);
});
