import { warningsOf } from '../../rules/displays/captions.ts';
import { isbd, ISBD_LEVELS } from '../../rules/displays/isbd.ts';
import { ancestorsOf } from '../../rules/lineage.ts';
import { spelledOut } from '../../rules/mentions.ts';
import type { EntityAnswer } from '../answers.ts';
import { missingEntity, referenceTo, shown, type Reader } from './reader.ts';

/** An entity as it stands, or as it stood at a position with the headings of that time. */
export function describeEntity(reader: Reader, id: string, at?: number): EntityAnswer {
  const headings = at === undefined ? reader.headings : reader.headingsAt(at);
  const entity = headings.entity(id) ?? missingEntity();
  const ancestors = ancestorsOf(entity, headings.entity);
  const chain = [...ancestors, entity];
  const described = ancestors.length > 0 && entity.type !== 'item';
  const spelled = (text: string): string => spelledOut(text, (other) => headings.of(other)?.text);
  return {
    ...referenceTo(entity, headings),
    revision: reader.revisions(id).find((position) => position <= (at ?? position))!,
    statements: entity.statements.map((statement) => shown(statement, headings)),
    ancestors: ancestors.map((ancestor) => referenceTo(ancestor, headings)),
    warnings: chain.flatMap(warningsOf),
    isbd: described ? ISBD_LEVELS.map((level) => isbd(chain, level).map(spelled)) : undefined,
  };
}
