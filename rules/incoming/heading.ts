import type { Entity } from '../entity.ts';
import { Headings } from '../headings/index.ts';
import type { Proposal } from './description.ts';

/** The heading that a proposal would have in an empty catalog. */
export function proposedHeading(proposal: Proposal): string {
  const entities: Entity[] = [];
  const enter = ({ type, values }: Proposal): string => {
    const statements = values.map(({ to, ...value }) => ({
      ...value,
      ...(to && { target: enter(to) }),
      id: '',
      order: '',
    }));
    const id = String(entities.length);
    entities.push({ id, type, statements });
    return id;
  };
  return new Headings((id) => entities[Number(id)]).of(enter(proposal))!.text;
}
