import { expect, test } from 'vitest';
import { marcXml, record } from '../support/marc.ts';
import { read } from '../support/readings.ts';

test.each([
  [
    '<m:mods xmlns:m="http://www.loc.gov/mods/v3"><m:titleInfo/></m:mods>',
    /is MODS.*Convert it to MARCXML/,
  ],
  [
    '<OAI-PMH><record><dc xmlns:dc="http://purl.org/dc/elements/1.1/"/></record></OAI-PMH>',
    /is Dublin Core.*Convert/,
  ],
  ['<ONIXMessage release="3.0"></ONIXMessage>', /is ONIX.*Convert/],
  ['<ead><eadheader/></ead>', /EAD finding aid.*Convert/],
  ['<xml><records><record><ref-type name="Book"/></record></records></xml>', /EndNote XML.*RIS/],
  ['Book\tRoy, Eve\t2004\tKelp\n', /EndNote’s tab-delimited.*RIS/],
  ['<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>', /Excel 2003 XML.*\.xlsx/],
  ['<html><table><tr><td>Title<td>Author</table>', /web page with a table.*\.xlsx/],
  ['% Library\n@book{roy,\n  title = {Kelp},\n}', /is BibTeX.*RIS/],
  ['[{"id":"a","issued":{"date-parts":[[2004]]}}]', /is CSL JSON.*RIS/],
  ['003@ $0123\n021A $aKelp', /is PICA.*MARC 21/],
  ['SQLite format 3\0', /SQLite database.*CSV/],
])('%j is named, with a way to convert it', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test('MARCXML within another format is read, however far in', async () => {
  const marc = marcXml([record('245 00 $a Kelp')]).replace(/<\?xml.*?>/, '');
  const [{ record: found }] = await read(`<mets><a>${'x'.repeat(200_000)}</a>${marc}</mets>`, 5000);
  expect(found.fields.at(-1).subfields).toEqual([['a', 'Kelp']]);
});
