import { describe, expect, test } from 'vitest';
import { BARE, threeNames, TWAIN } from '../../support/authors.ts';
import { TestCatalog } from '../../support/catalog.ts';
import { refusal } from '../../support/refusal.ts';

describe('replacing', () => {
  test('a subdivision is replaced wherever it is used, by one of another type, in one change', async () => {
    const { catalog, homes, study } = await threeNames();
    await catalog.say(homes, { element: 'note', text: 'Obsolete.' });
    const places = await catalog.add((b) => b.add('place', { name: 'Haunts' }));
    const change = await catalog.ask({
      action: 'replace',
      from: homes,
      into: places,
      keepVariant: true,
    });
    expect(catalog.said(study, 'subject')).toEqual([`${TWAIN}--Haunts`, `${BARE}--Haunts`]);
    expect(catalog.entries('Homes')[0]).toBe('Homes see Haunts');
    expect(catalog.said(places, 'note')).toEqual([]);
    await catalog.revert(change);
    expect(catalog.said(study, 'subject')).toEqual([`${TWAIN}--Homes`, `${BARE}--Homes`]);
  });

  test('a link that could not lead to the new type stands in the way', async () => {
    const { catalog, homes, twain } = await threeNames();
    await catalog.add((b) => b.add('concept', { name: 'Cabins', broader: homes }));
    const replacing = catalog.ask({
      action: 'replace',
      from: homes,
      into: twain,
      keepVariant: true,
    });
    await expect(replacing).rejects.toMatchObject(
      refusal('conflict', 'In “Cabins”: Broader cannot link'),
    );
  });

  test('it is one change even when more headings collide than a change can hold', async () => {
    const catalog = await TestCatalog.open();
    const [from, into] = await catalog.add((b) =>
      ['Hist.', 'History'].map((name) => b.add('concept', { name })),
    );
    for (let round = 0; round < 8; round++) {
      await catalog.add((b) => {
        for (let i = 0; i < 1000; i++) {
          const base = b.add('place', { name: `Town ${round} ${i}` });
          for (const subdivision of [from, into]) b.add('concept', { base, subdivision });
        }
      });
    }
    const change = await catalog.ask({ action: 'replace', from, into, keepVariant: true });
    expect(catalog.position).toBe(10);
    expect(catalog.headings('concept').filter((heading) => heading.includes('Hist.'))).toEqual([]);
    expect(catalog.headings('concept').length).toBeGreaterThan(8001);
    expect(catalog.headings('concept').length).toBeLessThan(9500);
    await catalog.revert(change);
    expect(new Set(catalog.headings('concept')).size).toBe(16_002);
  });
});
