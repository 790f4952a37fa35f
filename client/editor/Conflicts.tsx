import type { ReactElement } from 'react';
import type * as Y from 'yjs';
import { conflictsIn, statementsIn, writeStatement } from '../../events/draft.ts';
import { elementOf } from '../../rules/elements/index.ts';
import type { Statement } from '../../rules/entity.ts';
import type { EntityAnswer, OpenDraft } from '../../server/api-types.ts';
import { useCatalog } from '../api.ts';
import { StatementValue } from '../parts/StatementValue.tsx';
import { statementsOfDraft } from './statements.ts';

function Side({ statement }: { statement: Statement | null | undefined }): ReactElement {
  const target = useCatalog<EntityAnswer>(statement?.target && `/entities/${statement.target}`);
  if (!statement) return <i>removed</i>;
  return (
    <StatementValue statement={{ ...statement, targetHeading: target.data?.heading ?? '…' }} />
  );
}

/** Where the draft and a change from outside altered one statement, a person picks. */
export function Conflicts({ doc, draft }: { doc: Y.Doc; draft: OpenDraft }): ReactElement[] {
  return [...conflictsIn(doc)].map(([id, theirs]) => {
    const ours = statementsOfDraft(doc).find((statement) => statement.id === id);
    const label = elementOf(draft.type, (ours ?? theirs)?.element ?? '')?.label;
    const keep = (): void => conflictsIn(doc).delete(id);
    const take = (): void =>
      doc.transact(() => {
        if (theirs) writeStatement(doc, draft.id, theirs);
        else statementsIn(doc).delete(id);
        keep();
      });
    return (
      <div key={id} className="notice" role="alert">
        <p>
          <b>{label}</b> was changed in the catalog while this draft was changing it too.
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
