import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readRecords } from '../../../formats/read.ts';
import { iso2709, marcXml, record } from '../../support/marc.ts';
import { fieldsOf, inJson, jsonLines, mrk, read, warningsOf } from '../../support/readings.ts';

const inFull = (readings) => readings.map((one) => ({ ...one, formerly: one.formerly?.() }));

const RECORDS = [
  record('001 a 1\n100 1# $a Roy, Zoë.\n245 14 $a The café : $b {a} "5$" \\ story'),
  record('001 a2\n245 00 $a Tides'),
  record('001 a3\n245 00 $a Müller'),
];
const FIELDS = RECORDS.map(({ fields }) => fields);
const MARC8 = '00000nam  2200000 a 4500';
const FILES = {
  MarcEdit: mrk(RECORDS),
  MARCXML: marcXml(RECORDS),
  'JSON lines': jsonLines(RECORDS),
  'a JSON array': JSON.stringify(RECORDS.map(inJson), null, 2),
  CSV: 'Title,Author\nThe café,"Roy, Zoë"\n"Tides\nand sands",\nMüller,\n',
};
const titlesIn = async (content) =>
  fieldsOf(await read(content)).map((one) => one.at?.(-1).subfields?.[0][1] ?? one);

describe.each(Object.entries(FILES))('%s', (form, text) => {
  test.each([
    ['with a byte-order mark', `\ufeff${text}`],
    ['in UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['in big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with CR', text.replaceAll('\n', '\r')],
    ['with blank lines', `\n\n${text.replaceAll('\n', '\n\n')}`],
    ['decomposed', text.normalize('NFD')],
    ['gzipped', gzipSync(text)],
  ])('%s gives the same readings', async (_how, content) => {
    const clean = await read(text);
    expect(fieldsOf(clean)).toHaveLength(3);
    if (form !== 'CSV') expect(fieldsOf(clean)).toEqual(FIELDS);
    expect(inFull(await read(content))).toEqual(inFull(clean));
  });

  test('in Windows-1252 gives the same records, and says so once', async () => {
    const readings = await read(Buffer.from(text, 'latin1'));
    expect(fieldsOf(readings)).toEqual(fieldsOf(await read(text)));
    expect(warningsOf(readings)).toEqual([expect.stringContaining('read as Windows-1252')]);
  });

  test.each([
    ['Cyrillic', '\xc2\xee\xe9\xed\xe0'],
    ['Macintosh', 'Pr\x8ecis'],
    ['Shift JIS', '\x83W\x83Z'],
  ])('in a %s code page is refused, not misread', async (_page, word) => {
    const content = Buffer.from(text.replace('café', word), 'latin1');
    await expect(read(content)).rejects.toThrow('neither UTF-8 nor Windows-1252');
  });
});

test.each([
  ['MarcEdit', '', `${mrk(RECORDS)}\n`.replaceAll('\n', '\r\n')],
  ['MARCXML', '', marcXml(RECORDS)],
  ['JSON', '{"records":[', `${RECORDS.map((one) => JSON.stringify(inJson(one)))},`],
  ['CSV', 'Title,Author\r\n', 'The café,"Roy, Zoë"\r\n"Tides\r\nand sands",\r\nMüller,\r\n'],
])('%s is read as it arrives, wherever its chunks end', async (_form, opening, body) => {
  const bytes = Buffer.from(body);
  const rounds = Math.ceil(100_000 / bytes.length);
  let closed = false;
  async function* endless() {
    try {
      yield Buffer.from(opening + body.repeat(rounds));
      for (;;) for (const byte of bytes) yield Buffer.of(byte);
    } finally {
      closed = true;
    }
  }
  const readings = [];
  for await (const reading of readRecords(endless())) {
    if (readings.push(reading) === 3 * (rounds + 3)) break;
  }
  expect(inFull(readings.slice(-3))).toEqual(inFull(readings.slice(0, 3)));
  expect(warningsOf(readings)).toEqual([]);
  expect(closed).toBe(true);
});

describe('MarcEdit text', () => {
  test.each([
    ['{Lstrok}{acute}od{acute}z {copy}1955 {dollar}5', 'Łódź ©1955 $5'],
    ['Caf{eacute} Vi{dotb}{circ}et', 'Café Việt'],
    ['{lcub}acute{rcub} {bsol} {kept}', '{acute} \\ {kept}'],
    ['{llig}i{rlig}a', 'i\u0361a'],
    ['{esc}(NmIR{esc}(B {E2}e', 'Мир é'],
    ['Мир caf{acute}e', 'Мир café'],
  ])('%s is %s, whatever the leader says', async (written, title) => {
    for (const leader of [MARC8, RECORDS[0].leader]) {
      expect(await titlesIn(`=LDR  ${leader}\n=245  00$a${written}`)).toEqual([title]);
    }
  });

  test('bytes of MARC-8 are told from those of Windows-1252', async () => {
    const file = (title) => Buffer.from(`=LDR  ${MARC8}\n=245  00$a${title}`, 'latin1');
    expect(await titlesIn(file('Mis\xe2erables'))).toEqual(['Misérables']);
    expect(await titlesIn(file('Mis\xe9rables'))).toEqual(['Misérables']);
  });

  test.each([
    ['a title above', `New books\n\n${FILES.MarcEdit}`, []],
    ['no blank lines', FILES.MarcEdit.replaceAll('\n\n', '\n'), []],
    ['small letters', FILES.MarcEdit.replaceAll('=LDR', '=ldr'), []],
    ['a wrapped line', FILES.MarcEdit.replace('The café', 'The\ncafé'), ['Line 5 has no tag']],
    ['a lost =', FILES.MarcEdit.replace('=100', '100'), ['Line 3 lacks the =']],
    ['a lost leader', FILES.MarcEdit.replace(/\n=LDR.*/, ''), ['It has no leader']],
  ])('with %s has the same fields', async (_slip, content, warnings) => {
    const readings = await read(content);
    expect(fieldsOf(readings)).toEqual(FIELDS);
    expect(warningsOf(readings)).toEqual(warnings.map((one) => expect.stringContaining(one)));
  });
});

describe('MARC-in-JSON', () => {
  const [first, second, third] = RECORDS.map((one) => JSON.stringify(inJson(one)));

  test('may be one record, or have its keys in any order among others', async () => {
    const { leader, fields } = inJson(RECORDS[0]);
    expect(fieldsOf(await read(first))).toEqual([FIELDS[0]]);
    const stored = JSON.stringify({ total: 1, hits: [{ _id: { n: 1 }, fields, leader }] });
    expect(fieldsOf(await read(stored))).toEqual([FIELDS[0]]);
  });

  test.each([
    ['cut short', second.slice(0, -12), 'not well formed'],
    ['short of a quotation mark', second.replace('"a2"', '"a2'), 'not well formed'],
    ['with a brace too many', second.replace('"a2"}', '"a2"}}}'), 'not well formed'],
    ['of the wrong shape', second.replace('"Tides"', '[]'), 'a subfield of field 245 is not text'],
    ['that is no record', '{"error":"timed out"}', 'has no "leader" or "fields"'],
  ])('a record %s costs no other', async (_slip, broken, cause) => {
    for (const content of [`[${first},${broken},${third}]`, `${first}\n${broken}\n${third}`]) {
      const expected = [FIELDS[0], expect.stringContaining(cause), FIELDS[2]];
      expect(fieldsOf(await read(content))).toEqual(expected);
    }
  });

  test('an array that is cut between records says so', async () => {
    expect(fieldsOf(await read(`[${first},`))).toEqual([
      FIELDS[0],
      expect.stringContaining('may be missing'),
    ]);
  });

  test.each([
    ['[]', 'no MARC-in-JSON record'],
    ['{"title":"Tides"}', 'no MARC-in-JSON record'],
    ['['.repeat(60), 'nests more than 50'],
  ])('%s is refused', async (content, cause) => {
    await expect(read(content)).rejects.toThrow(cause);
  });
});

describe('MARCXML', () => {
  test.each([
    ['Salt & sand <1957>', 'Salt & sand <1957>', 1],
    ['<![CDATA[Salt & sand]]>', 'Salt & sand', 0],
    ['Salt <i>and</i> sand', 'Salt and sand', 0],
  ])('%s keeps all its text', async (written, title, warnings) => {
    const content = FILES.MARCXML.replace('Tides', written);
    expect(await titlesIn(content)).toEqual(['The café :', title, 'Müller']);
    expect(warningsOf(await read(content))).toHaveLength(warnings);
  });

  test('a lost closing tag does not run two records together', async () => {
    expect(fieldsOf(await read(FILES.MARCXML.replace('</record>', '')))).toEqual(FIELDS);
  });

  test('SRU may pack records as text', async () => {
    const packed = RECORDS.map((one) =>
      marcXml([one]).replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
    );
    const records = packed.map((one) => `<s:record><s:recordData>${one}</s:recordData></s:record>`);
    expect(fieldsOf(await read(`<s:records>${records.join('')}</s:records>`))).toEqual(FIELDS);
  });

  test('a declared code page is followed, unless the file was saved again as UTF-8', async () => {
    const file = (title) =>
      `<?xml version="1.0" encoding="windows-1251"?>${marcXml([record(`245 00 $a ${title}`)])}`;
    expect(await titlesIn(Buffer.from(file('\xcc\xe8\xf0'), 'latin1'))).toEqual(['Мир']);
    expect(await titlesIn(file('Мир'))).toEqual(['Мир']);
  });

  test('an external entity is never read', async () => {
    const doctype = `<!DOCTYPE collection [<!ENTITY word SYSTEM "${import.meta.url}">]>`;
    const readings = await read(doctype + FILES.MARCXML.replace('Tides', '&word;'));
    expect(fieldsOf(readings)).toEqual([
      FIELDS[0],
      expect.stringContaining('undefined entity'),
      FIELDS[2],
    ]);
  });

  test('text that never ends is refused', async () => {
    await expect(read(`<a>${'x'.repeat(12e6)}`, 1e6)).rejects.toThrow('10 MB with no XML tag');
  });
});

test.each(Object.entries(FILES))(
  'in %s, a record past 1 MB costs no other',
  async (_form, text) => {
    const content = text.replace(/"Tides\nand sands"|Tides/, 'x'.repeat(1_100_000));
    const [first, , third] = fieldsOf(await read(text));
    expect(fieldsOf(await read(content, 65_536))).toEqual([
      first,
      expect.stringContaining('longer than 1 MB'),
      third,
    ]);
  },
);

test('a tie over two letters is one mark, however it was written', async () => {
  for (const title of ['i\ufe20a\ufe21', 'i\u0361a']) {
    expect(await titlesIn(iso2709(record(`245 00 $a ${title}`)))).toEqual(['i\u0361a']);
  }
});
