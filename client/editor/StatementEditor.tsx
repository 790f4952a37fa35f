import { memo, use, useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import * as Y from 'yjs';
import { setText, statementsIn, type DraftStatement } from '../../events/draft.ts';
import type { Element } from '../../rules/elements/index.ts';
import { ENTITY_TYPES, type Statement } from '../../rules/entity.ts';
import { mentionOf, takesMentions } from '../../rules/statements/mentions.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { Options } from '../parts/Picker.tsx';
import { glossOf } from '../parts/StatementValue.tsx';
import { DistantField } from './DistantField.tsx';
import { NestedForm, useDraft, useHeadings } from './draft-context.ts';
import { focusNextField } from './field-order.ts';
import { LinkChooser } from './LinkChooser.tsx';
import { StatementDetails } from './StatementDetails.tsx';
import { moveStatement, statementsAbout } from './statements.ts';
import { TermChooser } from './TermChooser.tsx';
import { TextField, type TextHandle } from './TextField.tsx';

const MENTIONABLE = ENTITY_TYPES.filter((type) => type !== 'item' && type !== 'manifestation');

function Linked({
  row,
  statement,
  onChoose,
}: {
  row: Element;
  statement: Statement;
  onChoose: (id: string) => void;
}) {
  const [{ connection, focused, focus }, { headingOf }] = [useDraft(), useHeadings()];
  const [changing, setChanging] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const { id, target } = statement;
  const choosing = target === undefined || changing;
  useLayoutEffect(() => {
    const from = focused === id && !choosing && button.current;
    if (!from) return;
    from.focus();
    // In a new description, picking a heading goes on to the next field, as Enter does elsewhere.
    if (!connection.draft.published) queueMicrotask(() => focusNextField(from));
  }, [connection, focused, id, choosing]);
  const choose = (chosen: string): void => {
    focus(id);
    onChoose(chosen);
    setChanging(false);
  };

  if (choosing) {
    return (
      <LinkChooser
        label={row.label}
        types={row.targets ?? []}
        autoFocus={changing || focused === id}
        onChoose={choose}
      />
    );
  }
  const verb = row.parent ? 'Move' : 'Change';
  return (
    <>
      <bdi className="chosen">{headingOf(target) ?? '…'}</bdi>{' '}
      <button
        ref={button}
        className="plain small"
        aria-label={`${verb} ${row.label}`}
        onClick={() => setChanging(true)}
        onKeyDown={(event) => {
          // Enter goes on through the form, as in any other field. Space presses the button.
          if (event.key !== 'Enter' || focused !== id) return;
          event.preventDefault();
          focusNextField(event.currentTarget);
        }}
      >
        {verb}
      </button>{' '}
    </>
  );
}

/** The first role, beside the name. Others, and one that is not listed, are added in Details. */
function Role({
  row,
  roles = [],
  onChange,
}: {
  row: Element;
  roles: string[] | undefined;
  onChange: (roles?: string[]) => void;
}): ReactElement {
  const [role = '', ...others] = roles;
  const choices = [...new Set([role, ...(row.roles ?? [])])]
    .filter(Boolean)
    .map((one) => [one, one] as const);
  const change = (chosen: string): void => {
    const all = [...new Set([chosen, ...others])].filter(Boolean);
    onChange(all.length > 0 ? all : undefined);
  };
  return (
    <select
      className="role"
      aria-label={`Role of ${row.label}`}
      value={role}
      onChange={(event) => change(event.target.value)}
    >
      <Options choices={[['', 'No role'], ...choices]} />
    </select>
  );
}

interface Props {
  entity: string;
  row: Element;
  statement: Statement;
  /** The shared objects behind the statement, which are replaced when it is written afresh. */
  fields: DraftStatement;
  text: unknown;
  movable: boolean;
  /** Whether it is far down a long list when it is first drawn. */
  distant: boolean;
}

const saysTheSame = (a: Props, b: Props): boolean =>
  a.fields === b.fields &&
  a.text === b.text &&
  a.movable === b.movable &&
  JSON.stringify(a.statement) === JSON.stringify(b.statement);

/** A key that is typed redraws only its own statement. */
export const StatementEditor = memo(function StatementEditor(props: Props): ReactElement {
  const { entity, row, statement, fields, text, movable } = props;
  const { connection, focused, focus } = useDraft();
  const [distant, setDistant] = useState(props.distant);
  if (distant && focused === statement.id) setDistant(false);
  const [open, setOpen] = useState(false);
  const [mentioning, setMentioning] = useState(false);
  const handle = useRef<TextHandle>(null);
  const { id } = statement;
  const named = !!statement.target && /creator|contributor|issuer/.test(row.key);
  const nested = use(NestedForm);
  const set = (name: string, value: unknown): void => {
    if (value === undefined) fields.delete(name);
    else fields.set(name, value);
  };
  const mention = (entity: string): void => {
    setMentioning(false);
    handle.current?.insert(mentionOf(entity));
  };
  const move = (by: -1 | 1): void => {
    const siblings = statementsAbout(connection, entity).filter((one) => one.element === row.key);
    moveStatement(connection, siblings, id, by);
  };
  const tool = (label: string, sign: string, onClick: () => void): ReactElement => (
    <button className="plain" aria-label={`${label} ${row.label}`} onClick={onClick}>
      {sign}
    </button>
  );

  return (
    <div className="statement">
      <div className="value">
        {row.kind === 'link' && (
          <Linked row={row} statement={statement} onChoose={(to) => set('target', to)} />
        )}
        {named && (
          <Role row={row} roles={statement.roles} onChange={(roles) => set('roles', roles)} />
        )}
        {text instanceof Y.XmlText && distant && (
          <DistantField
            label={row.label}
            text={statement.text ?? ''}
            onNear={() => setDistant(false)}
            onFocus={() => focus(id)}
          />
        )}
        {text instanceof Y.XmlText && !distant && (
          <TextField
            // A statement that is written afresh has a new text, which needs a new editor.
            key={JSON.stringify(text._item?.id)}
            ref={handle}
            {...{ connection, id, text }}
            label={row.label}
            multiline={row.long ?? false}
            autoFocus={focused === id}
          />
        )}
        {row.terms && (
          <TermChooser
            row={row}
            typed={statement.text ?? ''}
            onChoose={(term) => setText(fields, term)}
          />
        )}
        {mentioning && (
          <LinkChooser label="Link to" types={MENTIONABLE} autoFocus onChoose={mention} />
        )}
        {!open && (
          <span className="gloss">
            {glossOf(named ? { ...statement, roles: statement.roles?.slice(1) } : statement)}
          </span>
        )}
      </div>
      <div className="row small tools">
        {takesMentions(row) && tool('Insert a link in', 'Link', () => setMentioning(!mentioning))}
        {movable && tool('Move up', '↑', () => move(-1))}
        {movable && tool('Move down', '↓', () => move(1))}
        <Disclosure open={open} label={`Details of ${row.label}`} onToggle={() => setOpen(!open)}>
          Details
        </Disclosure>
        {tool('Remove', 'Remove', () => statementsIn(connection.doc).delete(id))}
      </div>
      {open && <StatementDetails row={row} statement={statement} set={set} />}
      {statement.target && nested(statement.target)}
    </div>
  );
}, saysTheSame);
