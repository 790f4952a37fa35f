import { isStatementEvent, sidesOf } from '../../events/state/evolve.ts';
import { shownBy } from '../../events/state/merged.ts';
import { inOrder } from '../../rules/entity.ts';
import type { Blame } from '../answers/history.ts';
import { undosOf } from '../views/history.ts';
import { creditAt } from './differences.ts';
import { missingEntity, referenceTo, shown, type Reader } from './reader.ts';

/** For each statement of an entity, the change that last altered it. */
export function blameOf(reader: Reader, id: string, at?: number): Blame {
  const [ledger, headings] =
    at === undefined ? [reader, reader.headings] : [reader.at(at), reader.headingsAt(at)];
  const entity = headings.entity(id) ?? missingEntity();
  const all = shownBy(ledger, id);
  const holders = new Set(all.map(({ holder }) => holder));
  const undos = new Map([...holders].map((holder) => [holder, undosOf(reader.db, holder)]));
  const statements = all.map(({ statement, holder, logged }) => {
    const [position] = undos
      .get(holder)!
      .find(
        ([one, undo]) =>
          one <= (at ?? one) &&
          (undo
            ?.filter(isStatementEvent)
            .some((event) => sidesOf(event).before?.id === logged.id) ??
            true),
      )!;
    return { ...shown(statement, headings), change: creditAt(reader, position)! };
  });
  return { ...referenceTo(entity, headings), statements: inOrder(statements) };
}
