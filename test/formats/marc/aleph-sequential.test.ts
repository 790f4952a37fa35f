import { expect, test } from 'vitest';
import { fieldLines, read, warningsOf } from '../../support/readings.ts';

const LEADER = 'LDR   L 00000nam^a2200000^i^4500';
const numbered = (number, ...lines) =>
  lines.map((line) => `00000000${number} ${line}\r\n`).join('');

test('records are parted by their numbers, and long fields are joined again', async () => {
  const readings = await read(
    numbered(
      1,
      'FMT   L BK',
      LEADER,
      '008   L 990101s1999^^^^no',
      '020   L $$cUS$$$qpbk.',
      '24510 L $$aMarées :$$b2^3',
      '5050  L $$aEbb --',
      '5050  L $$9^^$$aFlow',
      '5050  L $$9^$$rEve Roy',
    ) + numbered(2, LEADER, '001   L b2', '24500 L $$aKelp'),
    7,
  );
  expect(readings.map(({ record }) => [record.leader, ...fieldLines(record.fields)])).toEqual([
    [
      '00000nam a2200000 i 4500',
      '001 000000001',
      'FMT BK',
      '008 990101s1999    no',
      '020 ## $c US$ $q pbk.',
      '245 10 $a Marées : $b 2^3',
      '505 0# $a Ebb -- Flow $r Eve Roy',
    ],
    ['00000nam a2200000 i 4500', '001 b2', '245 00 $a Kelp'],
  ]);
  expect(warningsOf(readings)).toEqual([]);
});

test.each(['DEL   L $$aY', 'STA   L $$aDELETED'])('%s marks a record as deleted', async (line) => {
  const [{ record }] = await read(numbered(1, LEADER, line));
  expect(record.leader[5]).toBe('d');
});

test('a wrapped line is joined, with a warning', async () => {
  const [{ record, warnings }] = await read(`${numbered(1, LEADER, '24500 L $$aKelp and')}tides\n`);
  expect(fieldLines(record.fields).at(-1)).toBe('245 00 $a Kelp and tides');
  expect(warnings).toEqual([expect.stringContaining('Line 3 has no tag')]);
});
