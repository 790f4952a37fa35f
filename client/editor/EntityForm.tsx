// One entity's form, from the element table: the usual elements, those in use, and the rest by name.
import { useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { ELEMENTS, type Element } from '../../rules/elements/index.ts';
import { typeLabel, type EntityType, type Statement } from '../../rules/entity.ts';
import { usualElements, type Material } from '../../rules/materials.ts';
import { normalize } from '../../rules/text/normalize.ts';
import { Chooser } from './Chooser.tsx';
import { focusNextField, useDraft } from './draft-context.ts';
import { LinkChooser } from './LinkChooser.tsx';
import { StatementEditor } from './StatementEditor.tsx';
import { addStatement, statementsAbout } from './statements.ts';

const LONGEST_LABEL = 100;

const ruleOf = ({ rule }: Element): string => (/^\d/.test(rule) ? `Rule ${rule}` : rule);

interface RowProps {
  row: Element;
  own: Statement[];
  add: (row: Element, target?: string) => void;
}

/** An element with no statement yet. One is made when someone comes to it. */
function Vacant({ row, add }: Omit<RowProps, 'own'>): ReactElement {
  return (
    <div className="statement">
      <div className="value">
        {row.targets ? (
          <LinkChooser label={row.label} types={row.targets} onChoose={(id) => add(row, id)} />
        ) : (
          <input data-field aria-label={row.label} onFocus={() => flushSync(() => add(row))} />
        )}
      </div>
    </div>
  );
}

function Row({ row, own, add }: RowProps): ReactElement {
  const last = own.at(-1);
  return (
    <div className="element" role="group" aria-label={`${row.label} statements`}>
      <div>
        <div className="label">{row.label}</div>
        <div className="help">
          {row.help} <span className="rule">({ruleOf(row)})</span>
        </div>
      </div>
      <div>
        {own.map((statement) => (
          <StatementEditor key={statement.id} row={row} statement={statement} siblings={own} />
        ))}
        {!last && <Vacant row={row} add={add} />}
        {row.repeatable && (last?.target ?? last?.text) && (
          <button
            className="plain small"
            aria-label={`Add another ${row.label}`}
            onClick={() => add(row)}
          >
            Add another
          </button>
        )}
      </div>
    </div>
  );
}

export function EntityForm({
  id,
  type,
  material,
}: {
  id: string;
  type: EntityType;
  material: Material;
}): ReactElement {
  const { connection, focus } = useDraft();
  const [typed, setTyped] = useState('');
  const statements = statementsAbout(connection, id);
  const usual = usualElements(type, material);
  const add = ({ key: element, targets }: Element, target?: string): void =>
    focus(addStatement(connection, id, targets ? { element, target } : { element, text: '' }));

  const rows = [
    ...ELEMENTS[type].filter(({ key }) => usual.includes(key)),
    ...ELEMENTS[type].filter(
      ({ key }) => !usual.includes(key) && statements.some((s) => s.element === key),
    ),
  ];
  // An element is also found by its help, after those that are found by name.
  const place = ({ label, help }: Element): number =>
    `${normalize(label).padEnd(LONGEST_LABEL)}${normalize(help)}`.indexOf(normalize(typed));
  const options = ELEMENTS[type]
    .filter((row) => place(row) >= 0)
    .sort((a, b) => place(a) - place(b))
    .map((row) => ({
      id: row.key,
      text: row.label,
      gloss: (
        <span className="help">
          {row.help} ({ruleOf(row)})
        </span>
      ),
      choose: () => add(row),
    }));

  return (
    <>
      {rows.map((row) => (
        <Row
          key={row.key}
          row={row}
          own={statements.filter(({ element }) => element === row.key)}
          add={add}
        />
      ))}
      <div className="element adding">
        <div className="label">Another element</div>
        <Chooser
          label={`Add an element to the ${typeLabel(type)}`}
          placeholder="Type its name, or press ↓ for them all"
          typed={typed}
          onType={setTyped}
          options={options}
          nothing={`No element of the ${typeLabel(type)} has that name.`}
          onSkip={focusNextField}
        />
      </div>
    </>
  );
}
