// The form comes from the element table: a row for each element in use, and the rest to choose from.
import { useState, type ReactElement } from 'react';
import { statementsIn } from '../../events/draft.ts';
import { ELEMENTS, type Element } from '../../rules/elements/index.ts';
import type { EntityAnswer, OpenDraft } from '../../server/api-types.ts';
import { Picker, type Choice } from '../parts/Picker.tsx';
import type { Connection } from './connection.ts';
import { StatementEditor } from './StatementEditor.tsx';
import { addStatement, statementsOfDraft } from './statements.ts';

interface Props {
  connection: Connection;
  draft: OpenDraft;
  published: EntityAnswer | undefined;
}

export function DraftForm({ connection, draft, published }: Props): ReactElement {
  const { doc } = connection;
  const [added, setAdded] = useState<string>();
  const [chosen, setChosen] = useState('');
  const statements = statementsOfDraft(doc);
  const rows = ELEMENTS[draft.type];
  const headings = new Map(published?.statements.map((one) => [one.target, one.targetHeading]));
  const add = ({ key, kind }: Element): void =>
    setAdded(
      addStatement(doc, draft.id, kind === 'link' ? { element: key } : { element: key, text: '' }),
    );
  const choices = rows
    .map(({ key, label }): Choice => [key, label])
    .sort((a, b) => a[1].localeCompare(b[1]));
  const choice = rows.find(({ key }) => key === chosen);

  return (
    <>
      {rows.map((row) => {
        const own = statements.filter(({ element }) => element === row.key);
        if (own.length === 0) return null;
        return (
          <div
            key={row.key}
            className="element"
            role="group"
            aria-label={`${row.label} statements`}
          >
            <div>
              <div className="label">{row.label}</div>
              <div className="help">
                {row.help}{' '}
                <span className="rule">
                  ({/^\d/.test(row.rule) && 'Rule '}
                  {row.rule})
                </span>
              </div>
            </div>
            <div>
              {own.map((statement) => (
                <StatementEditor
                  key={statement.id}
                  connection={connection}
                  row={row}
                  statement={statement}
                  fields={statementsIn(doc).get(statement.id)!}
                  targetHeading={headings.get(statement.target)}
                  autoFocus={statement.id === added}
                />
              ))}
              {row.repeatable && (
                <button className="plain small" onClick={() => add(row)}>
                  Add another
                </button>
              )}
            </div>
          </div>
        );
      })}
      <div className="controls adding">
        <Picker
          label="Add an element"
          value={chosen}
          choices={[['', 'Choose…'], ...choices]}
          onChange={setChosen}
        />
        <button disabled={!choice} onClick={() => (add(choice!), setChosen(''))}>
          Add
        </button>
        <span className="help">{choice?.help}</span>
      </div>
    </>
  );
}
