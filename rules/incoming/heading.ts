import type { Entity } from '../entity.ts';
import { Headings } from '../headings/index.ts';
import type { IncomingEntity } from './description.ts';

/** The heading that an incoming entity would have in an empty catalog. */
export function incomingHeading(incoming: IncomingEntity): string {
  const entities: Entity[] = [];
  const enter = ({ type, values }: IncomingEntity): string => {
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
  return new Headings((id) => entities[Number(id)]).of(enter(incoming))!.text;
}
