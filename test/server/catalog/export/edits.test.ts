import { expect, test } from 'vitest';
import { exported } from '../../../support/exported.ts';
import { book, imported } from '../../../support/imported.ts';
import { fixed, ofType, record } from '../../../support/marc.ts';

/** Gives elements new values, or removes those given null. */
const set = (catalog, id, values) =>
  catalog.edit(id, (all) =>
    all.flatMap((one) => {
      const value = values[one.element];
      if (value === null) return [];
      return { ...one, ...(typeof value === 'string' ? { text: value } : value) };
    }),
  );

async function lakes(...lines) {
  const catalog = await imported(book('1', ...lines));
  const { manifestation, works, expressions } = catalog.group('1');
  const items = catalog.reader().linkers(manifestation, ['manifestation']);
  return { catalog, manifestation, work: works[0], expression: expressions[0], items };
}

test('an edited text replaces its own subfields, and keeps the marks around them', async () => {
  const { catalog, manifestation, work } = await lakes(
    fixed(1950, 'eng'),
    '020 ## $a 0123456789 $q (pbk.) : $c 5.00',
    '245 10 $a Lakes. $n Part 1, $p North $h [text] : $b a guide / $c Jo Ames.',
    '260 ## $a Leeds ; $a York : $b Pike, $c 1950. $e (Hull)',
    '505 0# $t One / $r Ames -- $t Two -- $t Three.',
    '520 ## $a Old summary. $9 x',
  );
  await set(catalog, manifestation, {
    title: 'The lakes. Part 1, North',
    place: 'Leeds ; Bath',
    date: '1951',
    isbn: { designation: 'hbk.' },
  });
  await set(catalog, work, { summary: 'New summary.', contents: 'One / Ames\nSecond\nThree' });
  expect(await exported(catalog, '1', /^(?!001|100|758)/)).toEqual([
    fixed(1951, 'eng'),
    '020 ## $a 0123456789 $q hbk. : $c 5.00',
    '245 14 $a The lakes. $n Part 1, $p North $h [text] : $b a guide / $c Jo Ames.',
    '260 ## $a Leeds ; $a Bath : $b Pike, $c 1951. $e (Hull)',
    '505 0# $t One / $r Ames -- $t Second -- $t Three.',
    '520 ## $a New summary. $9 x',
  ]);
});

test('what a cataloger removes is gone, and an 880 left alone is unlinked', async () => {
  const { catalog, manifestation, work, expression } = await lakes(
    '020 ## $a 0123456789 $z 999',
    '245 10 $a Lakes : $b a guide / $c Jo Ames.',
    '250 ## $6 880-01 $a Izd. 2.',
    '300 ## $a 90 p. : $b ill. ; $c 20 cm.',
    '650 #0 $a Lakes. $0 (X)1',
    '700 1# $a Bell, Al, $e editor, $e translator. $4 edt $4 trl',
    '880 ## $6 250-01/(N $a Изд. 2.',
  );
  await set(catalog, manifestation, { subtitle: null, isbn: null, 'physical-details': null });
  await catalog.edit(manifestation, (all) => all.filter(({ text }) => text !== 'Izd. 2'));
  await set(catalog, work, { subject: null });
  await set(catalog, expression, { contributor: { roles: ['editor', 'annotator'] } });
  expect(await exported(catalog, '1', /^(0[2-9]|[2-6]|700|8)/)).toEqual([
    '020 ## $z 999',
    '245 10 $a Lakes / $c Jo Ames.',
    '300 ## $a 90 p. ; $c 20 cm.',
    '700 1# $a Bell, Al, $e editor, $e annotator. $4 edt',
    '880 ## $6 250-00/(N $a Изд. 2.',
  ]);
});

test('what a cataloger adds at any level is added, and what other records say is not', async () => {
  const { catalog, manifestation, work, expression } = await lakes(
    '245 10 $a Lakes / $c Jo Ames.',
    '260 ## $a Leeds, $c 1950.',
    '949 ## $a local',
  );
  await catalog.import([book('2', '245 10 $a Lakes.', '650 #0 $a Water.')]);
  const [bell, fish] = await catalog.add((builder) => {
    builder.add('item', { manifestation, location: 'Annex', barcode: '39' });
    return [builder.person('Bell, Al'), builder.term('concept', 'Fishes')];
  });
  await catalog.say(manifestation, { element: 'subtitle', text: 'a guide' });
  await catalog.say(manifestation, { element: 'publisher', text: 'Pike' });
  await catalog.say(manifestation, { element: 'title', text: 'Озёра', script: 'Cyrl' });
  await catalog.say(expression, { element: 'contributor', target: bell, roles: ['editor'] });
  await catalog.say(work, { element: 'subject', target: fish });
  await catalog.say(work, { element: 'note', text: `Praised by [[${bell}]].` });
  expect(await exported(catalog, '1', /^(?!001|100|758)/)).toEqual([
    '245 10 $6 880-01 $a Lakes : $b a guide / $c Jo Ames.',
    '260 ## $a Leeds : $b Pike, $c 1950.',
    '500 ## $a Praised by Bell, Al.',
    '650 #0 $a Fishes.',
    '700 1# $a Bell, Al, $e editor.',
    '852 ## $b Annex $p 39',
    '880 10 $6 245-01/(N $a Озёра.',
    '949 ## $a local',
  ]);
});

test('copies are edited in the fields that they came in', async () => {
  const { catalog, items } = await lakes(
    '245 10 $a Lakes.',
    '852 0# $b Main $h GB1 $i .A5 $x staff',
    '952 ## $b Annex $o 551 $p 40 $y BOOK',
    '952 ## $b Annex $o 551 $p 41 $y BOOK',
  );
  await set(catalog, items[0], { 'call-number': 'GB2 .A5' });
  await catalog.say(items[0], { element: 'barcode', text: '39' });
  await catalog.say(items[1], { element: 'condition', text: 'Foxed' });
  const { id, type, statements } = catalog.reader().entity(items[2]);
  await catalog.catalog.commit({ authors: ['cataloger'], summary: 'Lost' }, () => ({
    kind: 'edit',
    events: [{ type: 'entity-deleted', version: 1, entity: id, entityType: type, statements }],
  }));
  expect(await exported(catalog, '1', /^[89]/)).toEqual([
    '852 0# $b Main $h GB2 $i .A5 $x staff $p 39',
    '952 ## $b Annex $o 551 $p 40 $y BOOK $z Condition: Foxed',
  ]);
});

test('a corrected language or carrier reaches the coded fields', async () => {
  const { catalog, manifestation, work, expression } = await lakes(
    fixed(1950, 'eng'),
    '245 10 $a Lakes.',
    '338 ## $a volume $b nc $2 rdacarrier',
  );
  await set(catalog, expression, { language: 'German' });
  await set(catalog, work, { language: 'French' });
  await set(catalog, manifestation, { carrier: 'microfiche' });
  expect(await exported(catalog, '1', /^(008|041|338)/)).toEqual([
    '008 000101s1950    xx      b     000 0 ger d',
    '041 1# $a ger $h fre',
    '338 ## $a microfiche $2 rdacarrier',
  ]);
});

test('editing a work’s variant title leaves the 245 that it came from', async () => {
  const { catalog, work } = await lakes('240 10 $a Lakes', '245 10 $a Lake country.');
  await set(catalog, work, { 'variant-title': 'Lakeland' });
  expect(await exported(catalog, '1', /^2/)).toEqual([
    '240 10 $a Lakes',
    '245 10 $a Lake country.',
    '246 3# $a Lakeland',
  ]);
});

test('an edit outlasts a new version of the record', async () => {
  const { catalog, manifestation } = await lakes('245 10 $a Lakes / $c Ames.', '300 ## $a 9 p.');
  await set(catalog, manifestation, { title: 'Great lakes', extent: '90 p.' });
  await catalog.import([book('1', '245 10 $a Lakes / $c Jo Ames.', '300 ## $a 9 p.')]);
  expect(await exported(catalog, '1', /^[23]/)).toEqual([
    '245 10 $a Great lakes / $c Jo Ames.',
    '300 ## $a 90 p.',
  ]);
});

test('and goes out even when the new version changes or drops that very field', async () => {
  const { catalog, manifestation, items } = await lakes(
    '245 10 $a Lakes.',
    '260 ## $b Harper, $c 1950.',
    '300 ## $a 9 p.',
    '500 ## $a Signed.',
    '852 ## $a Main $h A1',
  );
  await set(catalog, manifestation, {
    title: 'Great lakes',
    publisher: 'Harper & Row',
    extent: '90 p.',
    note: 'Signed by Ames.',
  });
  await set(catalog, items[0], { 'call-number': 'A2' });
  await catalog.import([
    book(
      '1',
      '245 10 $a Lakess.',
      '260 ## $b Harpers, $c 1951.',
      '500 ## $a Worn.',
      '852 ## $a Main $h A3',
    ),
  ]);
  expect(await exported(catalog, '1', /^(245|260|300|500|852)/)).toEqual([
    '245 10 $a Great lakes.',
    '260 ## $b Harper & Row, $c 1951.',
    '300 ## $a 90 p.',
    '500 ## $a Worn.',
    '500 ## $a Signed by Ames.',
    '852 ## $a Main $h A2',
  ]);
});

test('a holdings record stays with its other copies when its first is deleted', async () => {
  const held = record(
    '001 h\n004 1\n852 ## $b Main $h A1\n876 ## $p 111\n876 ## $p 222\n876 ## $p 333',
    ofType('x '),
  );
  const catalog = await imported(book('1', '245 10 $a Lakes.'), held);
  const barcodes = () => exported(catalog, 'h', /^876/, { kind: 'holdings' });
  const remove = (barcode) =>
    catalog.ask({
      action: 'delete',
      entity: catalog.search(barcode, { index: 'keywords', type: ['item'] }).results[0].id,
    });
  await remove('111');
  const second = await remove('222');
  expect(await barcodes()).toEqual(['876 ## $p 333']);
  await catalog.revert(second);
  expect(await barcodes()).toEqual(['876 ## $p 222', '876 ## $p 333']);
});
