import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describe as describeRecord } from '../../formats/marc/mapping/describe.ts';
import { decodeMarc8 } from '../../formats/marc/marc8.ts';
import { UnreadableFile } from '../../formats/text/unreadable-file.ts';
import { iso2709, marcFile, marcXml, record } from '../support/marc.ts';
import { fieldsOf, jsonLines, mrk, read, warningsOf } from '../support/readings.ts';
import { rounds } from '../support/rounds.ts';
import { SHELF } from '../support/shelf.ts';

describe('ISO 2709', () => {
  const notes = Array.from({ length: 30 }, (_, i) => `${500 + i} ## $a ${'x'.repeat(4000 + i)}`);
  const long = record(notes.join('\n'));
  const small = record('001 a1\n245 00 $a Salt and sand');
  const edited = (one, edit) => Buffer.from(edit(iso2709(one).toString('latin1')), 'latin1');
  // The fixture's own leader grows a digit, which no system's does.
  const capped = (text) => `99999${text.slice(6)}`;

  test.each([
    ['have extra digits', capped, 'extra digits'],
    [
      'wrap round',
      (text) => capped(text).replace(/(52[5-9]40\d\d)1(\d{5})/g, '$1$2'),
      'terminators',
    ],
  ])('a record past 99,999 bytes is read when its offsets %s', async (_how, edit, warning) => {
    const readings = await read(edited(long, edit));
    expect(fieldsOf(readings)).toEqual([long.fields]);
    expect(warningsOf(readings)).toEqual([expect.stringContaining(warning)]);
  });

  test.each([
    [(text) => text.replace('\x1e\x1d', '\x1d'), 'last field has no terminator'],
    [(text) => text.replace(' and', '\x1eand'), 'terminator within field 245'],
  ])('a slip in the terminators is mended (%#)', async (edit, warning) => {
    const readings = await read(edited(small, edit));
    expect(fieldsOf(readings)).toEqual([small.fields]);
    expect(warningsOf(readings)).toContainEqual(expect.stringContaining(warning));
  });

  test.each([
    [(text) => text.slice(2), 'Its leader is not 24 characters long, but 22.'],
    [(text) => text.replace('a1\x1e', ''), 'Its directory lists 2 fields, but it has 1.'],
    [
      (text) => text.replace('2450', '245'),
      'Its leader or its directory has lost or gained bytes.',
    ],
  ])('a rejection gives the true cause (%#)', async (edit, cause) => {
    const content = Buffer.concat([edited(small, edit), iso2709(small)]);
    expect(fieldsOf(await read(content))).toEqual([cause, small.fields]);
  });

  test('thousands of records with no terminators are all read', async () => {
    const content = Buffer.concat(Array(9000).fill(iso2709(small).subarray(0, -1)));
    expect(fieldsOf(await read(content))).toEqual(Array(9000).fill(small.fields));
  });

  test('MARC-8 escapes that were left in UTF-8 are followed', async () => {
    const [
      {
        record: { fields },
      },
    ] = await read(iso2709(record('245 00 $a Café H\x1bb2\x1bsO')));
    expect(fields[0].subfields).toEqual([['a', 'Café H₂O']]);
  });
});

describe('MARC-8', () => {
  test.each([
    ['x\x1bp2\x1b("S\x1b(B y', 'x² y', 'names no character set'],
    ['\x1b(2`\x7fa', 'אב', 'delete code'],
    ['\x1b(Sab: 7', 'αβ: 7', 'escape back to Latin is missing'],
    ['a\xffb', 'a\ufffdb', 'not in MARC-8'],
  ])('%j is %s, with a warning', (bytes, text, warning) => {
    const warnings = new Set();
    expect(decodeMarc8(Buffer.from(bytes, 'latin1'), (one) => warnings.add(one))).toBe(text);
    expect([...warnings]).toEqual([expect.stringContaining(warning)]);
  });

  test('random bytes never cost a subfield, and nothing is replaced without a warning', () => {
    const piece = fc.oneof(
      fc.constantFrom(
        '\x1b',
        '\x1b$1',
        '\x1b(',
        '\x1b)Q',
        '\x1b(2',
        '\x1bp',
        '\x1b$',
        '\x1fa',
        '\xe2',
        '&#x',
      ),
      fc.integer({ min: 0x20, max: 0xff }).map((byte) => String.fromCharCode(byte)),
    );
    const property = fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
      let warned = false;
      const bytes = pieces.join('');
      const text = decodeMarc8(Buffer.from(bytes, 'latin1'), () => (warned = true));
      expect(text.split('\x1fa')).toHaveLength(bytes.split('\x1fa').length);
      expect(warned || !text.includes('\ufffd')).toBe(true);
    });
    fc.assert(property, { seed: 8, numRuns: rounds(600, 3000) });
  });
});

const EAST_ASIAN = record(
  '245 00 $a Deno\xe8el \x1b$1!0a\x1b(B $b \x1b(NmIR',
  '00000nam  2200000 a 4500',
);

test.each([
  ['ISO 2709', marcFile(SHELF)],
  ['ISO 2709 in MARC-8', Buffer.concat(Array(3).fill(iso2709(EAST_ASIAN, 'latin1')))],
  ['MARCXML', marcXml(SHELF)],
  ['MarcEdit text', mrk(SHELF)],
  ['MARC-in-JSON', jsonLines(SHELF)],
  [
    'CSV',
    `Title,Author,ISBN,Date,Language\n${'"Tides: a\nlife","Roy, Zoë",0306406152,1999,fr\n'.repeat(4)}`,
  ],
])('randomly damaged %s is read, or refused with a cause', async (_form, content) => {
  const telling = fc.constantFrom(...Buffer.from('\x1b\x1d\x1e\x1f\n\r"\\{}[]<>&$=,|09'));
  const inserted = fc.array(fc.oneof(telling, fc.nat(255)), { maxLength: 3 });
  const slips = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(20), inserted), { maxLength: 8 });
  let loaded = 0;
  const property = fc.asyncProperty(slips, async (damage) => {
    const bytes = [...Buffer.from(content)];
    for (const [at, lost, put] of damage) bytes.splice(at % bytes.length, lost, ...put);
    const readings = await read(bytes).catch((error) => {
      if (!(error instanceof UnreadableFile)) throw error;
      return [{ fault: error.message }];
    });
    expect(readings.length).toBeGreaterThan(0);
    for (const { record, fault } of readings) {
      expect(fault ?? describeRecord(record, 'digest').evidence.titled.key.title).toMatch(/./);
      if (record) loaded++;
    }
  });
  await fc.assert(property, { seed: 21, numRuns: rounds(40, 150) });
  expect(loaded).toBeGreaterThan(rounds(40, 150));
});
