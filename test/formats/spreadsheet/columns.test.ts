import { expect, test } from 'vitest';
import { read } from '../../support/readings.ts';

test('columns are read as chosen, and each is reported', async () => {
  const sheets = [];
  const [{ record }] = await read('Name,Borrower,Colour,Year\nTides,Lund,Red,1999', Infinity, {
    columns: { name: 'title', Borrower: 'private-note', Year: 'leave-out' },
    onSheet: (sheet) => sheets.push(sheet),
  });
  expect(record.fields.slice(1)).toEqual([
    { tag: '245', indicators: '00', subfields: [['a', 'Tides']] },
    { tag: '500', indicators: '  ', subfields: [['a', 'Colour: Red']] },
    { tag: '583', indicators: '0 ', subfields: [['x', 'Borrower: Lund']] },
  ]);
  expect(sheets).toMatchObject([
    {
      columns: [
        { header: 'Name', reading: 'title', understood: false, chosen: true, sample: 'Tides' },
        { header: 'Borrower', reading: 'private-note', looksPrivate: true },
        {
          header: 'Colour',
          reading: 'note',
          understood: false,
          chosen: false,
          looksPrivate: false,
        },
        { header: 'Year', reading: 'leave-out', understood: true, chosen: true },
      ],
      warnings: [expect.stringContaining('“Colour”'), expect.stringContaining('no author column')],
    },
  ]);
});
