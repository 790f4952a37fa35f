import { expect, test } from 'vitest';
import { groupsIn } from '../../projections/queries/groups.ts';
import { regroup } from '../../server/import/regroup/regroup.ts';
import { TestCatalog } from '../support/catalog.ts';
import { expectReplayToAgree } from '../support/duplicates.ts';
import { exportedRecords, linesOf } from '../support/exported.ts';
import { RELEASES, releasedData, releasedJson } from '../support/released.ts';

const headingsIn = ({ db }) =>
  db.connection.prepare('SELECT id, heading FROM headings ORDER BY id').all();
const recordsIn = async (catalog) =>
  (await exportedRecords(catalog))
    .map((one) =>
      linesOf(one)
        .filter((line) => !line.startsWith('758'))
        .join('\n'),
    )
    .sort();

test.each(RELEASES)(
  'the catalog of %s is regrouped once, and that can be reverted',
  async (release) => {
    const [catalog, ids] = [
      await TestCatalog.open(releasedData(release)),
      releasedJson(release, 'ids'),
    ];
    const [headings, groups, records] = [
      headingsIn(catalog),
      [...groupsIn(catalog.db)],
      await recordsIn(catalog),
    ];
    const again = () => regroup(catalog.catalog, { author: 'maintainer' });

    const { batch, worksJoined } = await again();
    expect(worksJoined).toBeGreaterThan(0);
    const { entity } = catalog.reader();
    expect(entity(ids.undatedNovel).id).toBe(entity(ids.novel).id);
    expect(headings.filter(({ id }) => !entity(id))).toEqual([]);
    // A record that joins a work takes on the notes that people have given that work, and nothing else.
    // UNIMARC has them in a 300.
    const withoutNotes = (all) =>
      all.map((text) => text.replace(/^(500 |300 ## \$a Checked).*\n?/gm, '').trim()).sort();
    expect(withoutNotes(await recordsIn(catalog))).toEqual(withoutNotes(records));
    expect(await again()).toMatchObject({ batch: null });
    await expectReplayToAgree(catalog);

    await catalog.revertBatch(batch);
    expect(headingsIn(catalog)).toEqual(headings);
    expect([...groupsIn(catalog.db)]).toEqual(groups);
    expect(await recordsIn(catalog)).toEqual(records);
  },
);
