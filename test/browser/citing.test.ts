import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { link, visit } from '../support/browser.ts';
import { TestCatalog } from '../support/catalog.ts';
import { startServer } from '../support/command.ts';
import { newFolder } from '../support/folders.ts';
import { book } from '../support/imported.ts';

let address, salt, merged, hostile;

beforeAll(async () => {
  const data = newFolder();
  const catalog = await TestCatalog.open(data);
  const titles = ['Salt', 'Soda', 'Sand'];
  await catalog.import(titles.map((title) => book(title, `245 10 $a ${title}.`, '260 ## $c 1950')));
  [salt, merged, hostile] = titles.map((title) => catalog.group(title));
  await catalog.merge(merged.manifestation, salt.manifestation);
  await catalog.rename(catalog.id('Ames, Jo, 1900-1980'), { name: 'Quill, Jo' });
  await catalog.edit(hostile.manifestation, (all) =>
    all.map((one) => (one.element === 'title' ? { ...one, text: '"../</script>\x07; x=}' } : one)),
  );
  ({ address } = await startServer(data));
});

const get = (id, extension) => fetch(`${address}/entities/${id}.${extension}`);

test('a reader downloads a citation from a work’s tree, or from the edition’s own page', async () => {
  const page = await visit(`${address}/entities/${salt.works[0]}?view=versions`);
  const download = async (format) => {
    const started = page.waitForEvent('download');
    await link(page.getByRole('group', { name: /^Cite / }), format).click();
    const file = await started;
    return [file.suggestedFilename(), readFileSync(await file.path(), 'utf8')];
  };
  const key = `quill1950salt-${salt.manifestation.slice(-4)}`;
  expect(await download('RIS')).toEqual([`${key}.ris`, expect.stringContaining('AU  - Quill, Jo')]);
  await page.goto(`${address}/entities/${salt.manifestation}`);
  expect(await download('BibTeX')).toEqual([
    `${key}.bib`,
    expect.stringContaining(`@book{${key},`),
  ]);
  expect(page.faults).toEqual([]);
});

test('a merged id gives the survivor’s citation', async () => {
  const text = await (await get(merged.manifestation, 'ris')).text();
  expect(text).toContain('TI  - Salt\r\n');
  expect(text).toContain(`UR  - ${address}/entities/${salt.manifestation}\r\n`);
});

test('a title’s markup and quotes reach no header', async () => {
  const response = await get(hostile.manifestation, 'ris');
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'application/x-research-info-systems; charset=utf-8',
    'content-disposition': expect.stringMatching(/^attachment; filename="?[a-z\d-]+\.ris"?$/),
  });
  expect(await response.text()).toContain('TI  - "../</script> ; x=}\r\n');
});

test('a work, or an unknown id, gets a problem that says why', async () => {
  const [work, unknown] = [await get(salt.works[0], 'bib'), await get('nothing', 'ris')];
  expect(work.headers.get('Content-Type')).toContain('application/problem+json');
  expect(await work.json()).toMatchObject({
    status: 404,
    detail: expect.stringMatching(/^This work has no citation/),
  });
  expect(await unknown.json()).toMatchObject({
    status: 404,
    detail: expect.stringMatching(/no such entity/),
  });
});

test.each([true, false])(
  'Zotero finds a publication by unAPI, with scripts on: %s',
  async (javaScriptEnabled) => {
    const page = await visit(`${address}/entities/${salt.manifestation}`, { javaScriptEnabled });
    if (javaScriptEnabled) await link(page, 'RIS').waitFor();
    const server = await page.locator('link[rel=unapi-server]').getAttribute('href');
    const id = await page.locator('abbr.unapi-id').getAttribute('title');
    const ask = (query) => fetch(`${address}${server}?id=${id}${query}`);
    const formats = await ask('');
    expect([formats.status, await formats.text()]).toEqual([
      300,
      expect.stringContaining('name="ris"'),
    ]);
    expect(await (await ask('&format=ris')).text()).toContain('TI  - Salt');
    expect((await ask('&format=mods')).status).toBe(406);
  },
);
