import { useState, type ReactElement } from 'react';
import * as Y from 'yjs';
import { setText, statementsIn, type DraftStatement } from '../../events/draft.ts';
import type { Element } from '../../rules/elements/index.ts';
import type { Statement } from '../../rules/entity.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { Options } from '../parts/Picker.tsx';
import { glossOf } from '../parts/StatementValue.tsx';
import type { Connection } from './connection.ts';
import { LinkField } from './LinkField.tsx';
import { StatementDetails } from './StatementDetails.tsx';
import { TextField } from './TextField.tsx';

interface Props {
  connection: Connection;
  row: Element;
  statement: Statement;
  fields: DraftStatement;
  targetHeading: string | undefined;
  autoFocus: boolean;
}

export function StatementEditor(props: Props): ReactElement {
  const { connection, row, statement, fields, autoFocus } = props;
  const [open, setOpen] = useState(false);
  const text = fields.get('text');
  const set = (name: string, value: unknown): void => {
    if (value === undefined) fields.delete(name);
    else fields.set(name, value);
  };
  return (
    <div className="statement">
      <div className="value">
        {row.kind === 'link' && (
          <LinkField
            row={row}
            target={statement.target}
            heading={props.targetHeading}
            autoFocus={autoFocus}
            onChoose={(id) => set('target', id)}
          />
        )}
        {text instanceof Y.XmlText && (
          <TextField
            // A statement that is written afresh has a new text, which needs a new editor.
            key={JSON.stringify(text._item?.id)}
            id={statement.id}
            text={text}
            awareness={connection.provider.awareness}
            label={row.label}
            multiline={row.long ?? false}
            autoFocus={autoFocus}
          />
        )}
        {!open && <span className="gloss">{glossOf(statement)}</span>}
      </div>
      <div className="row small">
        {row.terms && (
          <select
            aria-label={`Terms for ${row.label}`}
            value=""
            onChange={(event) => setText(fields, event.target.value)}
          >
            <Options choices={[['', 'Terms'], ...row.terms.map((term) => [term, term] as const)]} />
          </select>
        )}
        <Disclosure open={open} label={`Details of ${row.label}`} onToggle={() => setOpen(!open)}>
          Details
        </Disclosure>
        <button
          className="plain"
          aria-label={`Remove ${row.label}`}
          onClick={() => statementsIn(connection.doc).delete(statement.id)}
        >
          Remove
        </button>
      </div>
      {open && <StatementDetails row={row} statement={statement} set={set} />}
    </div>
  );
}
