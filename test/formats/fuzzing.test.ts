// Whatever they are given, our own parsers answer or refuse in words. They never throw anything else.
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { citationOf } from '../../formats/citations/citation.ts';
import { readRecords } from '../../formats/read.ts';
import { UnreadableFile } from '../../formats/text/unreadable-file.ts';
import { readDeletions } from '../../formats/updates/read-deletions.ts';
import { dateSortKey, displayDate } from '../../rules/text/dates.ts';
import { TestCatalog } from '../support/catalog.ts';
import { exportedRecords, linesOf } from '../support/exported.ts';
import { marcXml, ofType } from '../support/marc.ts';
import { rounds } from '../support/rounds.ts';

const WORDS =
  `Ames|Jo|Lakes|The|Concertos|piano|op. 7|no. 2|D major|by|edited by|With:|Based on|1950|c1999|MCMXL|2546 [2003]|
19--|v. 1|96 p.|山水|ספר|é|(|)|[|]|"|'|.|...|,|;|:|/|=|-|--|?|*|&|&amp;|<|$|\\|0`.split(/\|\n?/);
const text = fc
  .array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(' ', ' ', '')), {
    minLength: 1,
    maxLength: 7,
  })
  .map((pieces) => pieces.flat().join('').trim());

const TAGS =
  `010 020 022 028 033 035 041 046 050 082 100 101 110 111 130 200 210 215 240 245 246 250 255 260 262 264 300 305
  362 382 400 440 461 490 500 501 505 508 511 518 550 600 606 630 650 655 700 702 710 730 773 774 776 780 785 830 852 853 863 856 876
  880 949 952 995`.split(/\s+/);
const field = fc.record({
  tag: fc.constantFrom(...TAGS),
  indicators: fc.constantFrom('  ', '10', '12', '00', '02', ' 1', '24'),
  subfields: fc.array(fc.tuple(fc.constantFrom(...'aaaabcdefhiklmnprtuvwx0368'), text), {
    minLength: 1,
    maxLength: 4,
  }),
});
const marc = fc.record({
  leader: fc.constantFrom(...['am', 'as', 'jm', 'cm', 'gm', 'im', 'em', 'z ', 'x '].map(ofType)),
  fields: fc.array(field, { minLength: 1, maxLength: 9, size: 'max' }),
});

test('any records are imported or rejected in words, and can then be shown, cited and exported', async () => {
  const records = fc.sample(marc, { seed: 16, numRuns: rounds(400, 2500) });
  const catalog = await TestCatalog.open();
  const { created, problems } = await catalog.import(Buffer.from(marcXml(records)));
  const errors = problems
    .filter(({ severity }) => severity === 'error')
    .map(({ message }) => message);
  expect(errors.filter((message) => !/authority record|heading/.test(message))).toEqual([]);
  expect(created).toBeGreaterThan(records.length * 0.8);
  for (const id of catalog.db.connection.prepare('SELECT id FROM headings').pluck().all())
    expect(catalog.entity(id).heading).not.toBe('');
  const exported = await exportedRecords(catalog);
  for (const one of exported) expect(citationOf(one, 'id', 'url').title).not.toBe('');
  const own = (one) =>
    linesOf(one)
      .filter((line) => /^(245|505|260)/.test(line))
      .join();
  expect(records.map(own)).toEqual(expect.arrayContaining(exported.map(own)));
});

const OPENINGS = {
  CSV: ['title,author,date,isbn,barcode\n', '', ','],
  RIS: ['TY  - BOOK\n', 'TI  - ', '\nAU  - '],
  Aleph: ['000000001 LDR   L 00000nam\n', '000000001 24510 L $$a', '$$'],
  MarcEdit: ['=LDR  00000nam a2200000 a 4500\n', '=245  10$a', '$'],
};

test.each(Object.keys(OPENINGS))('any text in %s is read, or refused in words', async (format) => {
  const [opening, line, between] = OPENINGS[format];
  const file = fc
    .array(fc.array(text, { maxLength: 5 }), { maxLength: 5 })
    .map((rows) => opening + rows.map((cells) => line + cells.join(between)).join('\n'));
  const property = fc.asyncProperty(
    file,
    fc.constantFrom(readRecords, readDeletions),
    async (content, read) => {
      try {
        for await (const reading of read(Readable.from([Buffer.from(content)])))
          expect(reading.record ?? reading.fault ?? reading.sheet ?? reading.warning).toBeDefined();
      } catch (error) {
        if (!(error instanceof UnreadableFile)) throw error;
      }
    },
  );
  await fc.assert(property, { seed: 16, numRuns: rounds(150, 1000) });
});

test('any text is a date that can be shown, and a query that can be answered', async () => {
  const catalog = await TestCatalog.sample();
  const property = fc.property(text, (typed) => {
    expect(displayDate(typed)).not.toBe('');
    expect(dateSortKey(typed)).not.toBeNaN();
    expect(catalog.search(typed, { index: 'keywords' }).total).toBeGreaterThanOrEqual(0);
  });
  fc.assert(property, { seed: 16, numRuns: rounds(200, 2000) });
});
