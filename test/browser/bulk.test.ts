// Working in bulk, in counted steps. A step is a click, a key, or a field's text with its Enter.
import { beforeAll, expect, test } from 'vitest';
import { button, link, settled, titled, welcome } from '../support/browser.ts';
import { TestCatalog } from '../support/catalog.ts';
import { startServer } from '../support/command.ts';
import { authority, book } from '../support/imported.ts';
import { record } from '../support/marc.ts';

let catalog, server, page, steps;

const step = async (action) => (steps++, action);
const open = (path) => page.goto(server.address + path);
const summary = () => page.getByRole('textbox', { name: 'Summary' }).inputValue();
const worksAbout = (heading) => catalog.reader().linkers(catalog.id(heading), ['subject']).length;
const SURNAMES =
  `Alder Birch Cedar Damson Elm Fir Gorse Hazel Ivy Juniper Kelp Larch Maple Nettle Oak
  Poplar Quince Rowan Spruce Thorn Vine Willow Yew`.split(/\s+/);

async function addPairs(first, count) {
  await catalog.add((b) => {
    for (let i = first; i < first + count; i++) {
      for (const dates of [`${1880 + i}-`, `${1880 + i}-1977`]) {
        const person = b.add('person', { name: `${SURNAMES[i]}, Ida`, dates });
        b.add('work', { 'principal-creator': person, title: `Memoirs of place ${i}` });
      }
    }
  });
}

beforeAll(async () => {
  catalog = await TestCatalog.open();
  await catalog.add((b) => {
    for (let i = 0; i < 30; i++) b.add('work', { title: `Lighthouses, part ${i}` });
    b.add('work', {
      'principal-creator': b.add('corporate-body', { name: 'Admiralty' }),
      title: 'Coasts',
    });
    for (const name of ['Coasts', 'Shores', 'Beaches', 'Lighthouses']) b.add('concept', { name });
  });
  server = await startServer(catalog.catalog.location.data);
  page = await welcome(await server.invite('maintainer', 'maintainer'));
});

test('a subject is added to 30 works in at most 8 steps', async () => {
  await open('/search');
  steps = 0;
  await step(
    page
      .getByRole('searchbox')
      .fill('lighthouses')
      .then(() => page.keyboard.press('Enter')),
  );
  await step(link(page, 'Edit all 31').click());
  await page.getByText('30 works', { exact: true }).waitFor();
  await page.locator('[role=combobox]:focus').waitFor();
  await step(page.keyboard.type('coasts\n'));
  await page.getByText('30 of 30 will be done.').waitFor();
  await expect.poll(summary).toBe('Add subject “Coasts” to 30 works');
  await expect.poll(() => button(page, 'Change them').isEnabled()).toBe(true);
  await step(page.keyboard.press('Enter'));
  await titled(page, 'Add subject “Coasts” to 30 works');
  await link(page, '30 descriptions changed').waitFor();
  expect(worksAbout('Coasts')).toBe(30);
  expect(steps).toBeLessThanOrEqual(8);
});

test('a subject is replaced by two, and Back does not offer that again', async () => {
  await open(`/entities/${catalog.id('Coasts')}/replace?into=${catalog.id('Shores')}`);
  await button(page, 'Replace it by two').click();
  await page.getByLabel('And by').fill('beaches');
  await page.keyboard.press('Enter');
  await link(page, 'Beaches').click();
  await page.getByText('gets both').waitFor();
  await button(page, 'Replace').click();
  await titled(page, 'Replace “Coasts” by “Shores” and “Beaches”');
  expect(['Shores', 'Beaches'].map(worksAbout)).toEqual([30, 30]);
  await page.goBack();
  await page.getByText('These two are one now.').waitFor();
});

test('ticked rows get a new subject, and ticked headings are merged', async () => {
  await open('/search?q=lighthouses+part&kind=works');
  const boxes = page.getByRole('region', { name: 'All results' }).getByRole('checkbox');
  await boxes.nth(0).click();
  await boxes.nth(3).click({ modifiers: ['Shift'] });
  await page.getByText('4 selected').waitFor();
  await link(page, 'Edit these').click();
  await page.getByRole('combobox', { name: 'Subject' }).fill('Beacons');
  await page.getByRole('option', { name: 'New concept “Beacons”' }).click();
  await page.getByText('4 of 4 will be done.').waitFor();
  await button(page, 'Change them').click();
  await link(page, '1 subject made').waitFor();
  expect(worksAbout('Beacons')).toBe(4);

  await open('/browse?kind=subjects');
  for (const heading of ['Beaches', 'Beacons', 'Lighthouses'])
    await page.getByLabel(`Select ${heading}`, { exact: true }).click();
  await link(page, 'Merge these').click();
  await page.getByLabel('Keep Lighthouses').check();
  await expect.poll(summary).toContain('into “Lighthouses”');
  await button(page, 'Merge').click();
  await expect.poll(() => catalog.headings('concept')).toEqual(['Lighthouses', 'Shores']);
});

test('20 duplicates are cleared in at most 30 steps, each name with its fuller dates', async () => {
  await addPairs(0, 20);
  await open('/history');
  steps = 0;
  await step(link(page, 'Duplicates').click());
  await step(page.getByLabel('Type').selectOption('creator'));
  await page.getByText('20 pairs,').waitFor();
  await step(page.locator('li[aria-current] .kind').click());
  for (let left = 20; left > 0; left--) {
    await expect.poll(() => page.locator('.queue > li').count()).toBe(left);
    await page.locator('li[aria-current]:focus').waitFor();
    await step(page.keyboard.press('m'));
  }
  await page.getByText('No likely duplicates are waiting.').waitFor();
  expect(steps).toBeLessThanOrEqual(30);
  expect(catalog.headings('person').map((one) => one.slice(-5))).toEqual(Array(20).fill('-1977'));
  expect(catalog.find('memoirs')).toHaveLength(20);
  await button(page, 'Undo').click();
  await page.getByText('1 pair,').waitFor();
});

test('ticked pairs are merged together', async () => {
  await addPairs(20, 3);
  await open('/duplicates?type=creator');
  await page.getByText('4 pairs,').waitFor();
  await button(page, 'Tick all shown').click();
  await button(page, 'Merge the 4 ticked').click();
  await page.getByText('4 of 4 will be done.').waitFor();
  await button(page, 'Merge them').click();
  await page.getByText('No likely duplicates are waiting.').waitFor();
});

test('pasted barcodes select copies, and an unknown one is named', async () => {
  await catalog.import([
    book('c', '245 10 $a Copies', '852 ## $b Main $p B-1', '852 ## $b Main $p B-2'),
  ]);
  await open('/bulk-edit');
  await page.getByLabel('Barcodes, ISBNs').fill('B-1\nB-2\nB-9');
  await button(page, 'Find them').click();
  await page.getByRole('group', { name: 'Not found' }).getByText('B-9').waitFor();
  await page.getByLabel('Text', { exact: true }).fill('Annex');
  await page.getByText('2 of 3 will be done.').waitFor();
  await button(page, 'Change them').click();
  await titled(page, 'Set location on 2 copies');
  await page.getByRole('region', { name: 'Warnings' }).getByText('B-9').waitFor();
});

test('an authority’s changes are approved together', async () => {
  const names = (dates) =>
    ['Roe, Al', 'Poe, Ed'].map((name, i) => authority(`n${i}`, `100 1# $a ${name}, $d ${dates}`));
  for (const dates of ['1930-', '1930-2020']) await catalog.import(names(dates));
  await open('/review');
  await link(page, '2 changes of heading').click();
  await button(page, 'Tick all shown').click();
  await button(page, 'Approve the 2 ticked').click();
  await page.getByText('2 proposals approved.').waitFor();
  expect(catalog.find('1930')).toEqual(['Poe, Ed, 1930-2020', 'Roe, Al, 1930-2020']);
});

test('an afternoon is reverted from the history, which warns of its import, and its cataloger is told', async () => {
  const cataloger = await welcome(await server.invite('cataloger', 'cataloger'));
  await catalog.add((b) => b.person('Noon, Ann'), { summary: 'Before lunch' });
  await catalog.add((b) => b.person('Late, Bo'), { summary: 'After lunch' });
  await catalog.import([record('001 r\n245 00 $a Rivers')]);
  await open('/history');
  await page.locator('h2.day + ol li', { hasText: 'After lunch' }).getByText('creation').waitFor();
  await page.getByLabel('Tick Before lunch').click();
  await button(page, 'Revert everything since it').click();
  await page.getByText('It takes back an import').waitFor();
  await page.locator('.deletions li', { hasText: '1 work Rivers' }).waitFor();
  await button(page, 'Revert').click();
  await titled(page, 'Revert 2 changes');
  expect([catalog.find('noon'), catalog.find('late')]).toEqual([['Noon, Ann'], []]);

  await link(cataloger, 'Notifications 1').click();
  await cataloger.getByText('reverted your change').waitFor();
  await link(cataloger, 'Notifications').waitFor();
  expect(await settled(cataloger, () => cataloger.locator('mark').count())).toBe(1);
  expect([page.faults, cataloger.faults, server.output.stderr]).toEqual([[], [], '']);
});
