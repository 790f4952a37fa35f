import type { ReactElement } from 'react';
import { conflictsIn, statementsIn, writeStatement } from '../../events/draft.ts';
import type { Statement } from '../../rules/entity.ts';
import { spelledOut } from '../../rules/statements/mentions.ts';
import type { EntityAnswer } from '../../projections/answers/entities.ts';
import type { Blame, History } from '../../projections/answers/history.ts';
import { useCatalog } from '../api.ts';
import { moment } from '../format-time.ts';
import { ChangedWords } from '../parts/ChangedWords.tsx';
import { glossOf } from '../parts/StatementValue.tsx';
import { LASTING, type DraftConnection } from './connection.ts';
import { useDraft, useHeadings } from './draft-context.ts';
import { statementsAbout } from './statements.ts';

/** A statement that both the draft and a change from outside altered. A side that removed it has none. */
export interface Conflict {
  id: string;
  entity: string;
  element: string;
  ours?: Statement | undefined;
  theirs: Statement | null;
}

export function conflictsOf(connection: DraftConnection): Conflict[] {
  return [...conflictsIn(connection.doc)].map(([id, { entity, theirs }]) => {
    const ours = statementsAbout(connection, entity).find((statement) => statement.id === id);
    return { id, entity, ours, theirs, element: (ours ?? theirs)?.element ?? '' };
  });
}

function useWords(statement: Statement | null | undefined): string {
  const { headingOf } = useHeadings();
  const target = useCatalog<EntityAnswer>(statement?.target && `/entities/${statement.target}`);
  if (!statement) return '(removed)';
  const words = statement.target
    ? (target.data?.heading ?? headingOf(statement.target))
    : spelledOut(statement.text ?? '', headingOf);
  return [words ?? '…', glossOf(statement)].filter(Boolean).join(' · ');
}

/** A statement that was removed has no last change of its own, so its entity's is given. */
function Cause({ id, entity, theirs }: Conflict): ReactElement {
  const blame = useCatalog<Blame>(theirs ? `/entities/${entity}/blame` : undefined).data;
  const history = useCatalog<History>(theirs ? undefined : `/entities/${entity}/history`, {
    limit: 1,
  }).data;
  const change = blame?.statements.find((one) => one.id === id)?.change ?? history?.changes[0];
  if (!change) return <>This was changed in the catalog while this draft was changing it too.</>;
  return (
    <>
      This was changed in the catalog while this draft was changing it too, by{' '}
      <bdi>{change.authors.join(', ')}</bdi> at {moment(change.at)}: “<bdi>{change.summary}</bdi>”
    </>
  );
}

export function ConflictChoice(conflict: Conflict): ReactElement {
  const { id, entity, ours, theirs } = conflict;
  const { doc } = useDraft().connection;
  const keep = (): void => conflictsIn(doc).delete(id);
  // Undoing this would bring back the draft's value with no sign that it overrides a change.
  const take = (): void =>
    doc.transact(() => {
      if (theirs) writeStatement(doc, entity, theirs);
      else statementsIn(doc).delete(id);
      keep();
    }, LASTING);
  return (
    <div id={`conflict-${id}`} className="notice conflict" role="alert">
      <p>
        <Cause {...conflict} />
      </p>
      <table>
        <tbody>
          <tr>
            <ChangedWords before={useWords(theirs)} after={useWords(ours)} />
          </tr>
          <tr>
            <td>
              <button onClick={take}>Take the catalog’s</button>
            </td>
            <td>
              <button onClick={keep}>Keep the draft’s</button>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  );
}
