import { membersOf, protectorsOf } from '../../events/state/merged.ts';
import { Refusal } from '../../events/refusal.ts';
import { restrictionsOf, warningsOf } from '../../rules/displays/captions.ts';
import { isbd, ISBD_LEVELS } from '../../rules/displays/isbd.ts';
import { ancestorsOf } from '../../rules/lineage.ts';
import { spelledOut } from '../../rules/statements/mentions.ts';
import type { EntityAnswer } from '../answers/entities.ts';
import { creditAt, mergedBefore } from './differences.ts';
import { missingEntity, referenceTo, shown, type Reader } from './reader.ts';

const MOST_MERGED = 50;

function absentThen(): never {
  throw new Refusal('not-found', 'There was no such entity in the catalog at that time.');
}

/** An entity as it stands, or as it stood at a position with the headings of that time. */
export function describeEntity(reader: Reader, id: string, at?: number): EntityAnswer {
  const headings = at === undefined ? reader.headings : reader.headingsAt(at);
  const entity =
    headings.entity(id) ??
    (at !== undefined && reader.revisions(id)[0] ? absentThen() : missingEntity());
  const ancestors = ancestorsOf(entity, headings.entity);
  const chain = [...ancestors, entity];
  const described = ancestors.length > 0 && entity.type !== 'item';
  const spelled = (text: string): string => spelledOut(text, (other) => headings.of(other)?.text);
  const ledger = at === undefined ? reader : reader.at(at);
  const members = membersOf(ledger, entity.id);
  const revisions = members.flatMap((member) => reader.revisions(member));
  const edition = entity.type === 'manifestation';
  const listed = members.slice(1).filter((one) => !edition || !ledger.mergerOf(one)?.reason);
  const records =
    edition && members.length > 1 && at === undefined
      ? reader.recordsOf(entity.id).filter(({ kind }) => !kind).length
      : 0;
  const merged = listed.slice(0, MOST_MERGED).map((member) => {
    const position = mergedBefore(reader, member, (at ?? Infinity) + 1)!;
    const then = reader.headingsAt(position - 1);
    const { text: heading } = (then.entity(member) ? then : reader.headingsAt(position)).derive(
      reader.loggedAt(member, position)!,
    );
    return {
      id: member,
      type: ledger.logged(member)!.type,
      heading,
      change: reader.changeAt(position)!.id,
    };
  });
  return {
    ...referenceTo(entity, headings),
    revision: revisions.reduce((last, one) => (one <= (at ?? one) ? Math.max(last, one) : last), 0),
    statements: entity.statements.map((statement) => shown(statement, headings)),
    ancestors: ancestors.map((ancestor) => referenceTo(ancestor, headings)),
    warnings: chain.flatMap(warningsOf),
    restrictions: restrictionsOf(chain, headings),
    protected: protectorsOf(ledger, entity.id).length > 0 || undefined,
    merged: merged.length > 0 ? merged : undefined,
    records: records > 1 ? records : undefined,
    after: at === undefined ? undefined : creditAt(reader, at),
    isbd: described ? ISBD_LEVELS.map((level) => isbd(chain, level).map(spelled)) : undefined,
  };
}
