import type { Entity } from '../../rules/entity.ts';
import { Headings } from '../../rules/headings/index.ts';
import { membersOf } from '../state/merged.ts';
import { Refusal } from '../refusal.ts';
import type { CatalogView, CatalogState } from '../state/view.ts';

/**
 * The entity that a command is to change. A merged id is refused, since whoever sent it has not
 * seen the survivor, and would change something other than they meant.
 */
export function requireEntity(view: CatalogState, id: string): Entity {
  const entity = view.entity(id);
  if (!entity) throw new Refusal('not-found', 'There is no such entity in the catalog.');
  if (entity.id === id) return entity;
  const heading = new Headings(view.entity).of(id)!.text;
  const message = `That entity has been merged into “${heading}”.`;
  throw new Refusal('conflict', message, { entity: { id: entity.id, heading } });
}

/** Refuses a change by someone who has not seen an entity's last, if they say which they saw. */
export function requireRevision(view: CatalogView, id: string, seen: number | undefined): void {
  const revision = Math.max(...membersOf(view, id).map((one) => view.revisions(one)[0] ?? 0));
  if (seen === undefined || seen === revision) return;
  const message = 'This entity has changed since you loaded it. Look at it again first.';
  throw new Refusal('conflict', message, { change: view.changeAt(revision)?.id });
}
