import type { ReactElement } from 'react';
import { conflictsIn, entitiesIn, statementsIn, writeStatement } from '../../events/draft.ts';
import { elementOf } from '../../rules/elements/index.ts';
import type { Statement } from '../../rules/entity.ts';
import { mentionsIn } from '../../rules/statements/mentions.ts';
import type { EntityAnswer } from '../../projections/answers/entities.ts';
import { useCatalog } from '../api.ts';
import { StatementValue } from '../parts/StatementValue.tsx';
import { LASTING } from './connection.ts';
import { useDraft } from './draft-context.ts';
import { statementsAbout } from './statements.ts';

function Side({ statement }: { statement: Statement | null | undefined }): ReactElement {
  const { headingOf } = useDraft();
  const target = useCatalog<EntityAnswer>(statement?.target && `/entities/${statement.target}`);
  if (!statement) return <i>removed</i>;
  const targetHeading = target.data?.heading ?? headingOf(statement.target ?? '') ?? '…';
  const mentions = Object.fromEntries(
    mentionsIn(statement).map((id) => [id, headingOf(id) ?? 'a link']),
  );
  return <StatementValue statement={{ ...statement, targetHeading, mentions }} />;
}

/** Where the draft and a change from outside altered one statement, a person picks. */
export function Conflicts(): ReactElement[] {
  const { connection } = useDraft();
  const { doc, draft } = connection;
  return [...conflictsIn(doc)].map(([id, { entity, theirs }]) => {
    const ours = statementsAbout(connection, entity).find((statement) => statement.id === id);
    const type = entitiesIn(doc).get(entity)?.type ?? draft.type;
    const keep = (): void => conflictsIn(doc).delete(id);
    // Undoing this would bring back the draft's value with no sign that it overrides a change.
    const take = (): void =>
      doc.transact(() => {
        if (theirs) writeStatement(doc, entity, theirs);
        else statementsIn(doc).delete(id);
        keep();
      }, LASTING);
    return (
      <div key={id} className="notice" role="alert">
        <p>
          <b>{elementOf(type, (ours ?? theirs)?.element ?? '')?.label}</b> was changed in the
          catalog while this draft was changing it too.
        </p>
        <p>
          <button onClick={take}>Take the catalog’s</button> <Side statement={theirs} />
        </p>
        <p>
          <button onClick={keep}>Keep the draft’s</button> <Side statement={ours} />
        </p>
      </div>
    );
  });
}
