import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { describe as describeRecord, identify } from '../../../formats/marc/mapping/describe.ts';
import { decodeMarc8 } from '../../../formats/marc/marc8.ts';
import { UnreadableFile } from '../../../formats/text/unreadable-file.ts';
import { iso2709, marcFile, marcXml, record } from '../../support/marc.ts';
import { fieldsOf, read } from '../../support/readings.ts';
import { rounds } from '../../support/rounds.ts';
import { SHELF } from '../../support/shelf.ts';

const FIELDS = SHELF.map(({ fields }) => fields);
const XML = marcXml(SHELF);
const MARC8 = '00000nam  2200000 a 4500';

describe('a file as people really save it gives the same records', () => {
  const eachRecord = (join) =>
    Buffer.concat(SHELF.flatMap((one) => [iso2709(one), Buffer.from(join)]));
  test.each([
    ['ISO 2709', marcFile(SHELF)],
    ['with line ends between records', eachRecord('\r\n')],
    ['with a byte-order mark', Buffer.concat([Buffer.from('\ufeff'), marcFile(SHELF)])],
    ['gzipped', gzipSync(marcFile(SHELF))],
    ['MARCXML', XML],
    ['with a prefix', marcXml(SHELF, 'marc:')],
    ['decomposed', XML.normalize('NFD')],
    ['in UTF-16', Buffer.from(`\ufeff${XML}`, 'utf16le')],
    ['in Latin-1', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${XML}`, 'latin1')],
    ['with no element around the records', XML.replace(/<\/?collection>/g, '')],
    ['inside a harvest', `<OAI-PMH><record><metadata>${XML}</metadata></record></OAI-PMH>`],
  ])('%s', async (_form, content) => {
    const readings = await read(content, 7);
    expect(fieldsOf(readings)).toEqual(FIELDS);
    expect(readings.flatMap(({ warnings }) => warnings)).toEqual([]);
    expect(readings.map((one) => identify(one.record))).toEqual(SHELF.map((one) => identify(one)));
  });
});

describe('encodings', () => {
  const titleIn = async (bytes) => {
    const [{ record, warnings, original }] = await read(bytes);
    return [record.fields[0].subfields[0][1], warnings, original !== undefined];
  };
  const titled = (title, leader) => record(`245 00 $a ${title}`, leader);

  test('MARC-8 puts a mark before its letter', async () => {
    const bytes = iso2709(titled('Deno\xe8el \xa2l', MARC8), 'latin1');
    expect(await titleIn(bytes)).toEqual(['Denoël Øl', [], false]);
  });

  test('the bytes decide when the leader is wrong, and are kept', async () => {
    expect(await titleIn(iso2709(titled('Denoël', MARC8)))).toEqual([
      'Denoël',
      ['The leader says MARC-8, but it was read as UTF-8.'],
      true,
    ]);
    expect((await titleIn(iso2709(titled('Deno\xe8el'), 'latin1')))[0]).toBe('Denoël');
    expect((await titleIn(iso2709(titled('M\xfcller \x93x\x94'), 'latin1')))[0]).toBe('Müller “x”');
  });

  test.each([
    ['\x1b(NmIR\x1b(B.', 'Мир.'],
    ['\x1b$1!0a\x1b(B', '京'],
    ['H\x1bb2\x1bsO', 'H₂O'],
    ['\x1b$1\x7f \x14', '—'],
    ['&#x0915;', 'क'],
  ])('MARC-8 %j is %s', (bytes, text) => {
    expect(decodeMarc8(Buffer.from(bytes, 'latin1'), expect.unreachable)).toBe(text);
  });
});

describe('damage', () => {
  const [first, second, third] = SHELF.map((one) => iso2709(one));

  test('lengths that count characters are recovered from the terminators', async () => {
    const counted = iso2709(SHELF[2], 'latin1').toString('latin1');
    const [{ record, warnings }] = await read(Buffer.from(counted, 'utf8'));
    expect(record.fields).toEqual(FIELDS[2]);
    expect(warnings).toEqual([expect.stringContaining('found by their terminators')]);
  });

  test('a short leader costs that record alone', async () => {
    expect(fieldsOf(await read(Buffer.concat([first, second.subarray(2), third])))).toEqual([
      FIELDS[0],
      expect.stringContaining('leader is not 24 characters'),
      FIELDS[2],
    ]);
  });

  test('a lost terminator does not cost the next record', async () => {
    const readings = await read(Buffer.concat([first.subarray(0, -1), second]));
    expect(fieldsOf(readings)).toEqual(FIELDS.slice(0, 2));
  });

  test.each([
    [Buffer.concat([first, second.subarray(0, -30)]), 'ends in the middle'],
    [marcXml(SHELF.slice(0, 2)).slice(0, -60), 'ends inside'],
  ])('a file that is cut short says so', async (content, cause) => {
    expect(fieldsOf(await read(content))).toEqual([FIELDS[0], expect.stringContaining(cause)]);
  });

  test('an XML entity is never expanded', async () => {
    const xml = marcXml([record('245 00 $a HERE')]).replace('HERE', '&word;');
    const readings = await read(`<!DOCTYPE collection [<!ENTITY word "expanded">]>${xml}`);
    expect(fieldsOf(readings)).toEqual([expect.stringContaining('undefined entity')]);
  });

  test.each([
    ['', 'is empty'],
    ['Dear colleague,', 'is not MARC'],
    ['<html><body>Hello</body></html>', 'no MARCXML record'],
    ['<a>'.repeat(60), 'nests more than 50'],
    [gzipSync(marcFile(SHELF)).subarray(0, 99), 'incomplete gzip'],
    [
      Buffer.from(marcXml([record('245 00 $a \xc2\xee\xe9\xed\xe0')]), 'latin1'),
      'neither UTF-8 nor Windows-1252',
    ],
    [`<?xml version="1.0" encoding="EBCDIC"?>${marcXml([])}`, 'is in EBCDIC'],
    ['PK\x03\x04', 'save the sheet as CSV'],
    [gzipSync(gzipSync(XML)), 'gzipped twice'],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x3c, 0, 0, 0]), 'UTF-32'],
  ])('an unreadable file names its cause (%#)', async (content, cause) => {
    await expect(read(content)).rejects.toThrow(cause);
  });

  test('randomly damaged records are read or refused, and never crash the mapping', async () => {
    const slips = fc.array(
      fc.tuple(
        fc.nat(),
        fc.constantFrom(0x1b, 0x1d, 0x1e, 0x1f, 0x24, 0x28, 0x2e, 0x39, 0xe2, 0xff, -1),
      ),
      { maxLength: 12 },
    );
    const property = fc.asyncProperty(slips, async (damage) => {
      const bytes = [...marcFile(SHELF)];
      for (const [at, byte] of damage)
        bytes.splice(at % bytes.length, 1, ...(byte < 0 ? [] : [byte]));
      const readings = await read(bytes).catch((error) => {
        if (!(error instanceof UnreadableFile)) throw error;
        return [{ fault: error.message }];
      });
      for (const { record, fault } of readings) {
        expect(fault ?? describeRecord(record, 'digest').evidence.titled.key.title).toMatch(/./);
      }
    });
    await fc.assert(property, { seed: 2709, numRuns: rounds(100, 300) });
  });
});
