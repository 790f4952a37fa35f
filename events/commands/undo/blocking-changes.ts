// Which later change stands in the way of a revert.
import type { Entity } from '../../../rules/entity.ts';
import { Headings } from '../../../rules/headings/index.ts';
import { linksIn } from '../../../rules/statements/mentions.ts';
import type { LoggedEntity } from '../../state/evolve.ts';
import { membersOf, survivorOf } from '../../state/merged.ts';
import type { CatalogView, ChangeMetadata } from '../../state/view.ts';

/** The kinds of change that can make or undo a merge. */
export const REGROUPING_KINDS = ['merge', 'replace', 'revert'];

function latest(view: CatalogView, ids: string[], before: (position: number) => boolean) {
  const positions = ids.flatMap((id) => view.revisions(id)).sort((a, b) => b - a);
  const position = positions.find((one) => before(one - 1)) ?? positions[0];
  return position === undefined ? undefined : view.changeAt(position);
}

/** The change that last took an entity out of the wanted state. */
export function blockingChange(
  view: CatalogView,
  id: string,
  wanted: (entity: LoggedEntity | undefined) => boolean,
): ChangeMetadata | undefined {
  return latest(view, [id], (position) => wanted(view.loggedAt(id, position)));
}

/** The change that made one entity link to another. */
export function changeThatLinked(
  view: CatalogView,
  source: string,
  target: string,
): ChangeMetadata | undefined {
  const links = (entity: Entity | undefined): boolean =>
    !!entity?.statements.flatMap(linksIn).some((id) => survivorOf(view, id) === target);
  return latest(view, membersOf(view, source), (at) => !links(view.entityAt(source, at)));
}

/** The change that gave an entity the heading that it has. */
export function changeThatGaveHeading(view: CatalogView, id: string): ChangeMetadata | undefined {
  const sources = new Set<string>();
  const now = new Headings((one) => (sources.add(one), view.entity(one))).of(id)?.identity;
  const all = [...sources].flatMap((one) => membersOf(view, one));
  const then = (at: number) => new Headings((one) => view.entityAt(one, at)).of(id)?.identity;
  return latest(view, all, (at) => then(at) !== now);
}
