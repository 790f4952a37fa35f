// Rebases a draft on the catalog's current state. The draft's own published change is recognized,
// so that it is not merged in a second time.
import type * as Y from 'yjs';
import { entitiesIn, settingsIn } from '../../events/draft.ts';
import { byId, difference, evolve, isStatementEvent, sidesOf } from '../../events/state/evolve.ts';
import type { EntityEvent } from '../../events/schemas/events.ts';
import { sameStatement, type Lookup } from '../../rules/entity.ts';
import { mergeInto, entitiesOfDraft } from './content.ts';
import type { Draft } from './draft.ts';
import type { ServerEdit } from './persistence.ts';

export interface PublishedState {
  /** An entity as it stands in the catalog now. */
  entity: Lookup;
  position?: () => number;
}

function hasHappened(event: EntityEvent, entity: Lookup): boolean {
  const current = entity(event.entity);
  if (!current || !isStatementEvent(event)) return current !== undefined;
  const { before, after } = sidesOf(event);
  return sameStatement(byId(current.statements).get((before ?? after)!.id), after);
}

/** `accepted` is true when the caller knows that the draft's last publish attempt succeeded. */
export function rebase(
  draft: Draft,
  catalog: PublishedState,
  accepted = false,
): ServerEdit | undefined {
  const { bases, level = 0, offer, authors } = draft.state;
  if ((catalog.position?.() ?? level) < level) return undefined;
  const landed =
    offer && (accepted || offer.events.every((one) => hasHappened(one, catalog.entity)));
  const sides = entitiesOfDraft(draft).map(({ id }) => ({
    base: (landed ? offer.events : [])
      .filter(({ entity }) => entity === id)
      .reduce(
        evolve,
        bases.find((one) => one.id === id),
      ),
    current: catalog.entity(id),
  }));
  const moved = sides.some(({ base, current }) => current && difference(base, current).length > 0);
  if (!landed && !moved) return undefined;

  const change = (doc: Y.Doc): void => {
    if (landed && offer.note) settingsIn(doc).set('published', offer.note);
    for (const { base, current } of sides) {
      if (!current) continue;
      mergeInto(doc, base, current);
      const listed = entitiesIn(doc).get(current.id);
      if (listed && !listed.published)
        entitiesIn(doc).set(current.id, { ...listed, published: true });
    }
  };
  return {
    change,
    state: {
      bases: sides.flatMap(({ base, current }) => current ?? base ?? []),
      level: catalog.position?.(),
      ...(landed
        ? { authors: offer.since, offer: null, ...(draft.state.record && { record: null }) }
        : { authors }),
    },
  };
}
