// A maintainer's decisions on what is hidden. Each is an event, after which the projections are
// made again.
import { isPlaceholder } from '../../events/privacy/placeholders.ts';
import { Refusal } from '../../events/refusal.ts';
import type { ChangeMetadata } from '../../events/state/view.ts';
import { sql } from '../../projections/database/sql.ts';
import { proposalsBehind, suppressedWith } from '../../projections/queries/suppressions.ts';
import type { Snapshot } from '../../projections/state/snapshot.ts';
import { changesAbout } from '../../projections/views/batches.ts';
import { privateNamesIn } from '../../projections/views/privacy.ts';
import { suppressedAt, suppressedTextsWhere } from '../../projections/views/suppressions.ts';
import type { Catalog } from '../catalog/catalog.ts';
import type { Credit } from '../catalog/credit.ts';
import { loggedChange } from './decide.ts';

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

export interface Suppressing {
  id: string;
  of: 'change' | 'batch';
  /** Its summary is the reason. */
  credit: Credit;
}

function changesNamed(view: Snapshot, { id, of }: Suppressing): ChangeMetadata[] {
  const named = of === 'batch' ? view.batch(id) : [view.change(id) ?? []].flat();
  if (named.length === 0) throw new Refusal('not-found', `There is no such ${of} in the history.`);
  const about = of === 'batch' ? changesAbout(view.db, id) : [];
  return [...named, ...about.map((one) => view.change(one)!)];
}

/** A proposal has the text of the change that it asks for, so the two are suppressed together. */
export async function suppress(catalog: Catalog, input: Suppressing): Made {
  const { id, of, credit } = input;
  const { change } = await catalog.commit(credit, async (view) => {
    const named = changesNamed(view, input);
    const ids = named.map((one) => one.id);
    const isShown = (one: string): boolean => suppressedAt(view.db, one) === undefined;
    if (!ids.some(isShown)) throw new Refusal('conflict', `This ${of} is suppressed already.`);
    const { position } = named[0]!;
    const proposals =
      of === 'batch'
        ? []
        : proposalsBehind(view, await loggedChange(catalog.store, view, position), position);
    const changes = [...new Set([...ids, ...proposals])].filter(isShown);
    const batch = of === 'batch' ? id : undefined;
    return { kind: 'review', events: [{ type: 'changes-suppressed', version: 1, changes, batch }] };
  });
  return { change: change.id };
}

const isErased = ({ db }: Snapshot, { summary }: ChangeMetadata): boolean =>
  isPlaceholder(summary) && suppressedTextsWhere(db, sql`shown = ${summary}`).length === 0;

export async function liftSuppression(catalog: Catalog, input: Suppressing): Made {
  const { of, credit } = input;
  const { change } = await catalog.commit(credit, (view) => {
    const named = changesNamed(view, input).filter(({ id }) => suppressedAt(view.db, id));
    if (named.length === 0) throw new Refusal('conflict', `This ${of} is not suppressed.`);
    if (named.every((one) => isErased(view, one)))
      throw new Refusal('conflict', 'Its text has been erased, and cannot be shown again.');
    const changes = [...new Set(named.flatMap(({ id }) => suppressedWith(view.db, id)))];
    return { kind: 'review', events: [{ type: 'suppression-lifted', version: 1, changes }] };
  });
  return { change: change.id };
}
