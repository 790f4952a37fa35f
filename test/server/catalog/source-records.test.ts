import { expect, test } from 'vitest';
import { sourceRecord } from '../../../server/catalog/source-records.ts';
import { book, imported } from '../../support/imported.ts';

test('a record is found though another was read from its place before the log was put back', async () => {
  let current;
  const store = { read: (...range) => current.catalog.store.read(...range) };
  for (const number of ['lost', 'since']) {
    current = await imported(book(number, '245 10 $a Lakes.'));
    const [note] = current.reader().recordsOf(current.group(number).manifestation);
    expect(await sourceRecord(store, note)).toMatchObject({ controlNumber: number });
  }
});
