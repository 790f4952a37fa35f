// A maintainer's decisions on what is hidden. Each is an event, after which the projections are
// made again.
import { Refusal } from '../../events/refusal.ts';
import { privateNamesIn } from '../../projections/views/privacy.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit } from '../catalog/credit.ts';

type Made = Promise<{ change: string }>;

export async function namePrivateFields(
  catalog: Catalog,
  { credit, ...given }: { tags: string[]; columns: string[]; credit: Credit },
): Made {
  const names = { tags: [...new Set(given.tags)].sort(), columns: [...new Set(given.columns)] };
  const { change } = await catalog.commit(credit, ({ db }) => {
    if (JSON.stringify(privateNamesIn(db)) === JSON.stringify(names))
      throw new Refusal('conflict', 'Those are the private fields already.');
    return { kind: 'review', events: [{ type: 'private-fields-named', version: 1, ...names }] };
  });
  return { change: change.id };
}
