import { expect, test } from 'vitest';
import { TestCatalog } from '../../../support/catalog.ts';
import { exported, exportedRecords, exportText, linesOf } from '../../../support/exported.ts';
import { imported } from '../../../support/imported.ts';

const AUTHORITIES = { kind: 'authority' };

async function described() {
  const catalog = await TestCatalog.open();
  const ids = await catalog.add((builder) => {
    const ames = builder.person('Ames, Jo, 1900-1980', {
      'variant-name': 'Ames, J., 1900-1980',
      identifier: 'http://example.org/ames',
    });
    const water = builder.term('concept', 'Water');
    const lakes = builder.term('concept', 'Lakes', { broader: water });
    const work = builder.add('work', {
      'principal-creator': [ames, { roles: ['author'] }],
      title: 'The lakes',
      language: 'English',
      summary: 'On lakes.',
      subject: lakes,
    });
    const embodies = builder.add('expression', {
      work,
      language: 'French',
      content: 'text',
      modification: 'translation',
      contributor: [builder.person('Bell, Al'), { roles: ['translator'] }],
    });
    const manifestation = builder.add('manifestation', {
      embodies,
      title: ['Les lacs', { language: 'fr' }],
      subtitle: 'un guide',
      responsibility: 'Jo Ames',
      place: ['Paris', { supplied: true }],
      publisher: 'Brochet',
      date: '1960',
      extent: '90 pages',
      dimensions: '20 cm',
      carrier: 'volume',
      isbn: ['0123456789', { designation: 'broché' }],
    });
    builder.add('item', { manifestation, location: 'Annex', 'call-number': 'GB1', barcode: '39' });
    return { ames, lakes, manifestation };
  });
  return { catalog, ...ids };
}

test('a description made in the editor is a full record, and reads back at its levels', async () => {
  const { catalog, manifestation } = await described();
  expect(await exported(catalog, manifestation)).toEqual([
    '003 Collocate',
    expect.stringMatching(/^008 \d{6}s1960 {4}xx \|{5} \|{11}fre d$/),
    '020 ## $a 0123456789 $q broché',
    '040 ## $a Collocate $b eng $c Collocate',
    '041 1# $a fre $h eng',
    '100 1# $a Ames, Jo, $d 1900-1980, $e author. $0 http://example.org/ames',
    '240 14 $a The lakes. $l French',
    '245 14 $a Les lacs : $b un guide / $c Jo Ames.',
    '264 #1 $a [Paris] : $b Brochet, $c 1960.',
    '300 ## $a 90 pages ; $c 20 cm',
    '336 ## $a text $2 rdacontent',
    '338 ## $a volume $2 rdacarrier',
    '520 ## $a On lakes.',
    '650 #0 $a Lakes.',
    '700 1# $a Bell, Al, $e translator.',
    '852 ## $b Annex $h GB1 $p 39',
  ]);

  const copy = await imported(...(await exportedRecords(catalog)));
  for (const type of ['work', 'expression', 'manifestation', 'item', 'person']) {
    expect(copy.headings(type)).toEqual(catalog.headings(type));
  }
  const { works, expressions } = copy.group(manifestation);
  expect(copy.said(works[0], 'subject')).toEqual(['Lakes']);
  expect(copy.said(expressions[0], 'contributor')).toEqual(['Bell, Al']);
});

test('every manifestation of the sample comes back under a work with the same heading', async () => {
  const sample = await TestCatalog.sample();
  const records = await exportedRecords(sample);
  expect(records).toHaveLength(sample.headings('manifestation').length);
  const copy = await TestCatalog.open();
  await copy.import(Buffer.from(await exportText(sample, 'marcxml')));
  const workIn = (lines) => /\$a (.*) \$0/.exec(lines.find((one) => one.includes('manifested')))[1];
  const again = (await exportedRecords(copy)).map((one) => workIn(linesOf(one)));
  expect(again.sort()).toEqual(records.map((one) => workIn(linesOf(one))).sort());
});

test('names and subjects have authority records, with their references', async () => {
  const { catalog, ames, lakes } = await described();
  await catalog.rename(ames, { name: 'Ames, Joan' });
  const tags = /^(008|024|[145])/;
  expect(await exported(catalog, ames, tags, AUTHORITIES)).toEqual([
    expect.stringMatching(/^008 \d{6}n\| az\|nnaabn {10}\|a aaa {5}d$/),
    '024 7# $a http://example.org/ames $2 uri',
    '100 1# $a Ames, Joan, $d 1900-1980',
    '400 1# $a Ames, J., $d 1900-1980',
    '400 1# $w nne $a Ames, Jo, $d 1900-1980',
  ]);
  expect(await exported(catalog, lakes, tags, AUTHORITIES)).toEqual([
    expect.stringMatching(/^008 \d{6}\|\| anannbabn {10}\|a ana {5}d$/),
    '150 ## $a Lakes',
    '550 ## $w g $a Water',
  ]);
});

test('other systems find its format, linking ISSN, numbering, date and neighbouring titles in their own fields', async () => {
  const catalog = await TestCatalog.open();
  const id = await catalog.add((b) => {
    const work = b.add('work', { title: 'Lake news', 'creation-date': 'between 1950 and 1959' });
    const expression = b.add('expression', { work, content: 'spoken word' });
    const first = b.add('serial-title', { expression, title: 'Mere news' });
    const run = { numbering: 'No. 1-9', chronology: '1950-1959', 'issn-l': '0028-0836' };
    const embodies = b.add('serial-title', {
      expression,
      title: 'Lake news',
      continues: first,
      ...run,
    });
    b.add('serial-title', { expression, title: 'Tarn news', continues: embodies });
    return b.add('manifestation', { embodies, carrier: 'LP' });
  });
  expect(await exported(catalog, id, /^(007|023|046|33[68]|362|78)/)).toEqual([
    '007 sd b||||||||||',
    '023 0# $a 0028-0836',
    '046 ## $k 1950 $l 1959 $2 edtf',
    '336 ## $a spoken word $2 rdacontent',
    '338 ## $a audio disc $2 rdacarrier',
    '338 ## $a LP $2 local',
    '362 0# $a No. 1-9 (1950-1959)',
    '780 00 $t Mere news',
    '785 00 $t Tarn news',
  ]);
});
