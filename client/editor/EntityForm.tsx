// One entity's form, from the element table: the usual elements, those in use, and the rest by name.
import { memo, useRef, useState, useSyncExternalStore, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { entitiesIn, statementsIn } from '../../events/draft.ts';
import { elementOf, ELEMENTS, type Element } from '../../rules/elements/index.ts';
import { typeLabel, type EntityType, type Statement } from '../../rules/entity.ts';
import { usualElements, type Material } from '../../rules/materials.ts';
import { normalize } from '../../rules/text/normalize.ts';
import { carryForward } from './carry-forward.ts';
import { ConflictChoice, conflictsOf, type Conflict } from './Conflicts.tsx';
import { Chooser } from './Chooser.tsx';
import { useDraft } from './draft-context.ts';
import { focusNextField } from './field-order.ts';
import { LinkChooser } from './LinkChooser.tsx';
import { StatementEditor } from './StatementEditor.tsx';
import { addStatement, statementsAbout } from './statements.ts';

const LONGEST_LABEL = 100;

const ruleOf = ({ rule }: Element): string => (/^\d/.test(rule) ? `Rule ${rule}` : rule);

interface RowProps {
  entity: string;
  row: Element;
  own: Statement[];
  conflicts: Conflict[];
  /** The shared objects behind the statements, which are replaced when one is written afresh. */
  shared: unknown[];
}

function useAdd(entity: string): (row: Element, target?: string) => void {
  const { connection, focus } = useDraft();
  return ({ key: element, targets }, target) => {
    const translating =
      element === 'contributor' &&
      statementsAbout(connection, entity).every((one) => one.element !== element) &&
      statementsAbout(connection, entity).some(({ text }) => text === 'translation');
    const roles = translating ? ['translator'] : undefined;
    focus(
      addStatement(
        connection,
        entity,
        targets ? { element, target, roles } : { element, text: '' },
      ),
    );
  };
}

/** An element with no statement yet. One is made when someone comes to it. */
function Vacant({ entity, row }: Pick<RowProps, 'entity' | 'row'>): ReactElement {
  const add = useAdd(entity);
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

const saysTheSame = (a: RowProps, b: RowProps): boolean =>
  a.shared.length === b.shared.length &&
  a.shared.every((one, i) => one === b.shared[i]) &&
  JSON.stringify([a.own, a.conflicts]) === JSON.stringify([b.own, b.conflicts]);

/** A key that is typed redraws only its own row. */
const Row = memo(function Row({ entity, row, own, conflicts }: RowProps): ReactElement {
  const [{ connection }, add] = [useDraft(), useAdd(entity)];
  const leave = useRef<() => void>(undefined);
  const last = own.at(-1);
  return (
    <div
      className="element"
      role="group"
      aria-label={`${row.label} statements`}
      data-element={row.key}
      data-long={row.long}
      onFocus={() => (leave.current = carryForward(connection, entity, row.key))}
      onBlur={() => leave.current?.()}
    >
      <div className="label">{row.label}</div>
      <div>
        {own.map((statement) => (
          <StatementEditor key={statement.id} row={row} statement={statement} siblings={own} />
        ))}
        {!last && <Vacant entity={entity} row={row} />}
        {conflicts.map((conflict) => (
          <ConflictChoice key={conflict.id} {...conflict} />
        ))}
        {row.repeatable && (last?.target ?? last?.text) && (
          <button
            className="plain small another"
            aria-label={`Add another ${row.label}`}
            onClick={() => add(row)}
          >
            Add another
          </button>
        )}
      </div>
      <div className="help">
        {row.help} <span className="rule">({ruleOf(row)})</span>
      </div>
    </div>
  );
}, saysTheSame);

interface Props {
  id: string;
  type: EntityType;
  material: Material;
}

export function EntityForm({ id, type, material }: Props): ReactElement {
  const [{ connection }, add] = [useDraft(), useAdd(id)];
  useSyncExternalStore(connection.subscribe, () => connection.content);
  const [typed, setTyped] = useState('');
  const { doc, draft } = connection;
  const statements = statementsAbout(connection, id);
  const conflicts = conflictsOf(connection).filter(({ entity }) => entity === id);
  const usual = usualElements(type, material);
  const used = new Set([...statements, ...conflicts].map(({ element }) => element));
  // The link to a level that is being made with this one needs no row.
  const isNew = (target = ''): boolean =>
    target === draft.id
      ? !draft.published
      : entitiesIn(doc).has(target) && !entitiesIn(doc).get(target)!.published;
  const goesWithoutSaying = ({ key, parent }: Element): boolean => {
    const own = statements.filter(({ element }) => element === key);
    return !!parent && own.length === 1 && isNew(own[0]!.target);
  };
  const rows = [
    ...usual.flatMap((key) => elementOf(type, key) ?? []),
    ...ELEMENTS[type].filter(({ key }) => !usual.includes(key) && used.has(key)),
  ].filter((row) => !goesWithoutSaying(row));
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
      {rows.map((row) => {
        const own = statements.filter(({ element }) => element === row.key);
        const shared = own.flatMap((one) => [
          statementsIn(doc).get(one.id),
          statementsIn(doc).get(one.id)?.get('text'),
        ]);
        return (
          <Row
            key={row.key}
            entity={id}
            {...{ row, own, shared }}
            conflicts={conflicts.filter(({ element }) => element === row.key)}
          />
        );
      })}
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
