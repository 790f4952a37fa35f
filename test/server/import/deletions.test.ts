import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { regroup } from '../../../server/import/regroup/regroup.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { exportText, readBack } from '../../support/exported.ts';
import { book, imported } from '../../support/imported.ts';
import { marcXml, ofType, record } from '../../support/marc.ts';
import { everything, marked, messages, revertibly, stub } from '../../support/withdrawn.ts';

const IMPRINT = [
  '020 ## $a 9780306406157',
  '260 ## $a Leeds : $b Heron, $c 2011',
  '300 ## $a 200 p.',
];
const lakes = (number, ...lines) => book(number, '245 10 $a Lakes', ...IMPRINT, ...lines);
const whole = (number) => lakes(number, '650 #0 $a Tarns $z England.', '852 ## $a Main $p 31');
const holdings = (number, of, barcode) =>
  record(`001 ${number}\n004 ${of}\n852 0# $b Main $p ${barcode}`, ofType('x '));
const text = (...lines) => Buffer.from(lines.join('\r\n'));
const NOTHING = { entities: [], records: [] };

function harvest(...entries) {
  const entry = ([id, one]) => `<record><header${one ? '' : ' status="deleted"'}>
    <identifier>${id}</identifier></header>
    ${
      one
        ? `<metadata>${marcXml([one])
            .toString()
            .replace(/<\?.*?\?>/, '')}</metadata>`
        : ''
    }</record>`;
  return text(`<OAI-PMH><ListRecords>${entries.map(entry).join('')}</ListRecords></OAI-PMH>`);
}

describe('a record is withdrawn whole, and a revert brings it back', () => {
  const deleting = { delete: true };
  test.each([
    ['by its leader', [marked('d', whole('0417'))]],
    ['by a stub with its title', [stub('0417', '245 10 $a Lakes.')]],
    ['by a stub with only its number', [stub('0417')]],
    ['by a stub with an 003 that it lacked', [stub('0417', '003 HER')]],
    ['by a stub titled DELETED', [record('001 0417\n245 00 $a DELETED')]],
    ['by Aleph’s mark', [record('001 0417\nDEL ## $a Y')]],
    ['by an OAI-PMH header', harvest(['oai:library.example:0417'])],
    ['by a file of records to delete', [whole('0417')], deleting],
    ['by a list of numbers', text('# Weeded in May', '417', ''), deleting],
    ['by a gzipped list', gzipSync(text('0417')), deleting],
    ['by a table of numbers', text('\ufeffSystem Number ,OCLC', '417,'), deleting],
    ['by a table with titles', text('Title;Bib no.', 'Lakes;417'), deleting],
  ])('%s', async (_how, file, options) => {
    const catalog = await imported(whole('0417'));
    expect(await catalog.import(file, { ...options, dryRun: true })).toMatchObject({
      batch: null,
      withdrawn: 1,
      withdrawals: ['Lakes. Heron, 2011'],
    });
    await revertibly(catalog, file, options, async (report) => {
      expect(report).toMatchObject({ read: 1, withdrawn: 1, problems: [] });
      expect(everything(catalog)).toEqual(NOTHING);
      expect(await catalog.import(file, options)).toMatchObject({ batch: null, skipped: 1 });
    });
  });

  test('by the OCLC number in its 035', async () => {
    const catalog = await imported(
      lakes('1', '035 ## $a (OCoLC)ocm00000417'),
      book('417', '245 10 $a Hills'),
    );
    expect(await catalog.import(text('(OCoLC)417'), deleting)).toMatchObject({ withdrawn: 1 });
    expect(catalog.headings('manifestation')).toEqual(['Hills']);
  });

  test('by the identifier that it was harvested under, whatever its 001', async () => {
    const catalog = await TestCatalog.open();
    await catalog.import(
      harvest(['oai:a:9', whole('b1')], ['oai:a:b1', book('9', '245 10 $a Hills')]),
    );
    await catalog.import([lakes('b1', '500 ## $a Changed by file.')]);
    expect(await catalog.import(harvest(['oai:a:9']))).toMatchObject({ withdrawn: 1 });
    expect(catalog.headings('manifestation')).toEqual(['Hills']);
  });

  test('with its holdings records, and more copies than one change holds', async () => {
    const copies = Array.from({ length: 1500 }, (_, i) => `852 ## $a Main $h ${i} $p ${1000 + i}`);
    const catalog = await imported(holdings('h1', '1', '31'));
    await catalog.import(Buffer.from(marcXml([lakes('1', ...copies)])));
    await revertibly(catalog, [stub('1')], {}, (report) => {
      expect(report).toMatchObject({ withdrawn: 1, problems: [] });
      expect(everything(catalog)).toEqual(NOTHING);
    });
  });

  test('with a serial’s titles, and the other works in a volume', async () => {
    const catalog = await imported(
      record('001 1\n245 00 $a Lake news\n780 00 $t Tarn times\n785 00 $t Mere mail', ofType('as')),
      book('2', '245 10 $a Tales', '700 12 $a Rook, Sam. $t Boats.', '830 #0 $a Heron books'),
    );
    await revertibly(catalog, [stub('1'), stub('2')], {}, () =>
      expect(everything(catalog)).toEqual(NOTHING),
    );
  });
});

test('a work that has other editions loses only what the withdrawn record said of it', async () => {
  const catalog = await imported(
    lakes('1', '650 #0 $a Tarns.', '650 #0 $a Walking.'),
    book('2', '245 10 $a Lakes', '260 ## $b Cape, $c 1950', '650 #0 $a Walking.'),
  );
  const work = catalog.group('2').works[0];
  await catalog.say(work, { element: 'note', text: 'Mine.' });
  await revertibly(catalog, [stub('1')], {}, () => {
    expect(catalog.headings('manifestation')).toEqual(['Lakes. Cape, 1950']);
    expect(catalog.headings('concept')).toEqual(['Walking']);
    expect(['subject', 'note'].map((one) => catalog.said(work, one))).toEqual([
      ['Walking'],
      ['Mine.'],
    ]);
  });
});

describe('one of an edition’s records', () => {
  const NUMBERS = ['1', '2', '3'];
  const edition = () =>
    imported(
      ...NUMBERS.map((n) => lakes(n, `500 ## $a From ${n}.`, `852 ## $a Main $p 3${n}`)),
      ...NUMBERS.map((n) => holdings(`h${n}`, n, `4${n}`)),
    );

  test.each([['1'], ['2'], ['3'], ['1', '2'], ['3', '1'], ['2', '3']].map((one) => [one]))(
    'leaves the others whole, in one edition: %s',
    async (gone) => {
      const catalog = await edition();
      const left = NUMBERS.filter((n) => !gone.includes(n));
      await revertibly(
        catalog,
        gone.map((n) => stub(n)),
        {},
        async (report) => {
          expect(report).toMatchObject({ withdrawn: gone.length, problems: [] });
          expect(catalog.headings('manifestation')).toEqual(['Lakes. Heron, 2011']);
          const { manifestation } = catalog.group(left[0]);
          expect(catalog.said(manifestation, 'note').sort()).toEqual(left.map((n) => `From ${n}.`));
          const barcodes = catalog
            .tree(manifestation)
            .nodes.map(({ id }) => catalog.said(id, 'barcode')[0]);
          expect(barcodes.sort()).toEqual(['3', '4'].flatMap((lead) => left.map((n) => lead + n)));
          const records = await readBack(await exportText(catalog, 'marcjson'));
          expect(records.map(({ fields }) => fields[0].value).sort()).toEqual(left);
        },
      );
    },
  );

  test('is not brought back by a regrouping', async () => {
    const catalog = await edition();
    await catalog.import([stub('1'), stub('3')]);
    await regroup(catalog.catalog, { author: 'maintainer' });
    expect(NUMBERS.map((n) => !!catalog.group(n))).toEqual([false, true, false]);
    expect(catalog.said(catalog.group('2').manifestation, 'note')).toEqual(['From 2.']);
  });

  test('a deleted holdings record takes only its own copy', async () => {
    const catalog = await edition();
    await revertibly(catalog, [marked('d', record('001 h2', ofType('x ')))], {}, () => {
      expect(catalog.headings('item')).toHaveLength(5);
      expect(catalog.headings('item').join()).not.toContain('42');
    });
  });
});

describe('a record is kept whole, with a warning, if a cataloger has', () => {
  const note = { element: 'note', text: 'Mine.' };
  test.each([
    ['edited its edition', (catalog, { manifestation }) => catalog.say(manifestation, note)],
    ['edited its work', (catalog, { works }) => catalog.say(works[0], note)],
    [
      'edited its copy',
      (catalog, { manifestation }) => catalog.say(catalog.tree(manifestation).nodes[0].id, note),
    ],
    [
      'linked another edition to it',
      (catalog, { manifestation: target }) =>
        catalog.say(catalog.group('2').manifestation, { element: 'related-manifestation', target }),
    ],
    [
      'moved a copy to it',
      (catalog, { manifestation: target }) =>
        catalog.edit(catalog.tree(catalog.group('2').manifestation).nodes[0].id, (all) =>
          all.map((one) => (one.target ? { ...one, target } : one)),
        ),
    ],
    [
      'merged another into it',
      async (catalog, { manifestation }) => ({
        id: await catalog.merge(catalog.group('2').manifestation, manifestation),
      }),
    ],
  ])('%s, until that is reverted', async (_what, work) => {
    const catalog = await imported(whole('1'), book('2', '245 10 $a Hills', '852 ## $p 32'));
    const { id } = await work(catalog, catalog.group('1'));
    const report = await catalog.import([stub('1')]);
    expect(report).toMatchObject({ batch: null, withdrawn: 0, skipped: 1 });
    expect(messages(report)).toEqual([expect.stringContaining('is kept whole')]);
    await catalog.revert(id);
    expect(await catalog.import([stub('1')])).toMatchObject({ withdrawn: 1 });
  });
});

test('a name that a cataloger has worked on outlasts its last record', async () => {
  const catalog = await imported(whole('1'));
  await catalog.say(catalog.id('Ames, Jo, 1900-1980'), { element: 'note', text: 'Mine.' });
  expect(await catalog.import([stub('1')])).toMatchObject({ withdrawn: 1 });
  expect(everything(catalog).entities).toMatchObject([{ type: 'person' }]);
});

describe('a deletion takes no other record with its number:', () => {
  test.each([
    ['another library’s', [stub('1', '003 BBB')], {}, 'another source'],
    ['another source’s', text('1'), { delete: true, source: 'College' }, 'another source'],
    ['another book', [stub('1', '245 00 $a Boats')], {}, 'is another one, “Lakes”'],
    [
      'one with another OCLC number',
      text('Record number,OCLC', '1,99'),
      { delete: true },
      'is another one',
    ],
    [
      'one with the digits of an OCLC number',
      text('ocm00000001'),
      { delete: true },
      'does not have',
    ],
    ['one of another kind', [marked('d', holdings('1', '7', '9'))], {}, 'does not have'],
    [
      'one that its repository did not send',
      harvest(['oai:b:1'], ['oai:b:2', book('2', '003 BBB', '245 10 $a Hills')]),
      {},
      'another source',
    ],
  ])('%s', async (_whose, file, options, why) => {
    const catalog = await imported(lakes('1', '003 AAA', '035 ## $a (OCoLC)55'));
    const report = await catalog.import(file, options);
    expect(report).toMatchObject({ withdrawn: 0, skipped: 1 });
    expect(messages(report)).toEqual([expect.stringContaining(why)]);
  });

  test('either of two, until the source is named', async () => {
    const catalog = await imported(lakes('1', '003 AAA'), book('1', '003 BBB', '245 10 $a Hills'));
    const report = await catalog.import(text('1'), { delete: true });
    expect(messages(report)).toEqual([expect.stringContaining('2 records have the number 1')]);
    await catalog.import(text('1'), { delete: true, source: 'AAA' });
    expect(catalog.headings('manifestation')).toEqual(['Hills']);
  });
});

test('of a record and its deletion in one import, the later counts', async () => {
  const catalog = await TestCatalog.open();
  expect(await catalog.import([whole('1'), stub('1')])).toMatchObject({ batch: null, skipped: 2 });
  expect(await catalog.import([stub('1'), whole('1')])).toMatchObject({ created: 1, skipped: 1 });
  expect(await catalog.import([stub('1'), whole('1')])).toMatchObject({ batch: null });
  const dated = [stub('1', '005 20020101000000.0'), lakes('1', '005 20010101000000.0')];
  expect(await catalog.import(dated)).toMatchObject({ updated: 0, withdrawn: 1, skipped: 1 });
});

test('a list’s bad lines are rejected, and a file that is no list changes nothing', async () => {
  const catalog = await imported(whole('1'));
  await expect(
    catalog.import(text('Dear colleague,', 'thank you'), { delete: true }),
  ).rejects.toThrow('A list of numbers is text with one to a line');
  const report = await catalog.import(text('1', '9.91E+15', 'and so on'), { delete: true });
  expect(report).toMatchObject({ withdrawn: 1, rejected: 2 });
  expect(messages(report)[0]).toContain('has rounded the number');
});
