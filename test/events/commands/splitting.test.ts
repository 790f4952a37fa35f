import { describe, expect, test } from 'vitest';
import { BARE, threeNames } from '../../support/authors.ts';
import { refusal } from '../../support/refusal.ts';

describe('splitting', () => {
  test('the links and statements that are picked go to a new entity', async () => {
    const { catalog, bare, sawyer } = await threeNames();
    const pilot = catalog.entity(bare).statements.find(({ text }) => text === 'A pilot.').id;
    const request = { action: 'split', entity: bare, statements: [pilot], links: [sawyer] };
    await expect(catalog.ask(request)).rejects.toMatchObject(
      refusal('conflict', 'already has the heading'),
    );
    await catalog.ask({ ...request, parts: { qualifier: 'Pilot' } });
    const other = catalog.id(`${BARE} (Pilot)`);
    expect(catalog.members(other, 'works')).toEqual([`${BARE} (Pilot). Tom Sawyer`]);
    expect([catalog.said(other, 'note'), catalog.said(bare, 'note')]).toEqual([
      ['A pilot.'],
      ['A humorist'],
    ]);
    await expect(catalog.ask(request)).rejects.toMatchObject(refusal('conflict', 'no longer'));
  });

  test('an expression that is split stays under its work', async () => {
    const { catalog, sawyer } = await threeNames();
    const { through, nodes } = catalog.tree(sawyer);
    await catalog.ask({
      action: 'split',
      entity: through.id,
      statements: [],
      links: [nodes[0].id],
    });
    const [group] = catalog.tree(sawyer).nodes;
    expect([
      group.label,
      ...group.children.nodes.map(({ children }) => children.total).sort(),
    ]).toEqual(['English', 0, 1]);
  });
});
