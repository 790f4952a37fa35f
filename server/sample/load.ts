// The sample catalog: the facts of Examples 1 to 9 in section 15 of Yee's rules.
import { rename } from '../../events/commands/rename.ts';
import { revert } from '../../events/commands/revert.ts';
import { created } from '../../events/state/evolve.ts';
import { newId } from '../../events/ids.ts';
import { CATALOG_STREAM } from '../../events/store/log.ts';
import type { Catalog } from '../catalog/catalog.ts';
import { SAMPLE } from '../catalog/credit.ts';
import { album } from './album.ts';
import { anthology } from './anthology.ts';
import { Builder } from './builder.ts';
import { film } from './film.ts';
import { novel } from './novel.ts';
import { painting } from './painting.ts';
import { serial } from './serial.ts';
import { symphony } from './symphony.ts';
import { television } from './television.ts';

const EXAMPLES = [novel, anthology, film, painting, symphony, serial, album, television];

/** Another server that was starting on the same store got there first. */
class Overtaken extends Error {}

/** Fills a catalog that has never had a change, as one batch with a little history in it. */
export async function loadSample(catalog: Catalog): Promise<void> {
  if ((await catalog.store.head(CATALOG_STREAM)) > 0) return;
  const sample = new Builder(newId);
  for (const example of EXAMPLES) example(sample);

  const batch = newId();
  const credit = (summary: string) => ({ authors: [SAMPLE], summary, batch });
  const renaming = (heading: string, parts: Record<string, string>, summary: string) => {
    const input = { entity: sample.person(heading), parts, keepVariant: false };
    return catalog.commit(credit(summary), (view) => rename(view, input, newId));
  };

  try {
    await catalog.commit(credit('Add the worked examples from Yee’s Cataloging Rules'), (view) => {
      if (view.changeAt(1)) throw new Overtaken();
      return { kind: 'import', events: sample.entities.map(created) };
    });
  } catch (error) {
    if (error instanceof Overtaken) return;
    throw error;
  }
  await renaming('Caesar, Irving, 1895-1896', { dates: '1895-1996' }, 'Correct the year of death');
  const { change } = await renaming(
    'Smollett, Tobias George, 1721-1771',
    { name: 'Smollett, Tobias' },
    'Use the shorter form of the name',
  );
  await catalog.commit(credit('Keep the form that the rules’ example uses'), (view) =>
    revert(view, change),
  );
}
