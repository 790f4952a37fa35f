import type { Reader } from '../../../../projections/queries/reader.ts';
import { textsOf, type Entity } from '../../../../rules/entity.ts';
import { typeOf } from './types.ts';

export interface Summary {
  id: string;
  name: string;
  description: string;
}

/** Two subjects may read alike, and differ in their type or their scheme. */
export function summaryOf(reader: Reader, entity: Entity): Summary {
  const details =
    entity.type === 'work'
      ? textsOf(entity, 'form', 'language', 'date')
      : textsOf(entity, 'scheme');
  return {
    id: entity.id,
    name: reader.of(entity.id)!.text,
    description: [typeOf(entity.type).name, ...details].join(' · '),
  };
}
