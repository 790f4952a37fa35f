import { expect, test } from 'vitest';
import { link, settled, titled, visit, welcome } from '../support/browser.ts';
import { startServer } from '../support/command.ts';
import { imported } from '../support/imported.ts';
import { BARE, bareName, edition, FULL } from '../support/joins.ts';

test('a reader sees why records were joined, a cataloger proposes undoing it, and a maintainer undoes it', async () => {
  const catalog = await imported(edition('1', 1950), edition('2', 1950, bareName()));
  const server = await startServer(catalog.catalog.location.data);
  const address = `${server.address}/entities/${catalog.group('1').manifestation}`;
  const undoButtons = (page) => page.getByRole('button', { name: /^Undo/ });

  const reader = await visit(address);
  await reader.getByText('from 2 records').waitFor();
  await reader.getByRole('button', { name: /^Joined on import/ }).click();
  const name = reader.getByRole('listitem').filter({ hasText: `The name “${BARE}” in record 2` });
  await name.waitFor();
  expect(await settled(reader, () => undoButtons(reader).count())).toBe(0);
  await link(name, FULL).click();
  await titled(reader, FULL);
  await reader.getByRole('button', { name: /^Forms taken for this name/ }).waitFor();

  const maintainer = await welcome(server.firstLink, 'maintainer');
  const cataloger = await welcome(await server.invite('cataloger', 'cataloger'));
  await cataloger.goto(address);
  await undoButtons(cataloger).last().click();
  await link(cataloger, 'See the proposal').click();
  await cataloger.getByText('proposed undoing of a join').waitFor();

  await maintainer.goto(address);
  await maintainer.getByRole('button', { name: /an edition of its own$/ }).click();
  await maintainer.getByText('The join is undone.').waitFor();
  await maintainer.getByText('It shares the work').waitFor();
  expect(catalog.group('1').manifestation).not.toBe(catalog.group('2').manifestation);
  expect([reader, cataloger, maintainer].flatMap(({ faults }) => faults)).toEqual([]);
});
