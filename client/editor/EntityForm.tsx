// One entity's form, from the element table: the usual elements, those in use, and the rest by name.
import { memo, useRef, useSyncExternalStore, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { entitiesIn, statementsIn } from '../../events/draft.ts';
import { elementOf, ELEMENTS, type Element } from '../../rules/elements/index.ts';
import { type EntityType, type Statement } from '../../rules/entity.ts';
import { usualElements, type Material } from '../../rules/materials.ts';
import { carryForward } from './carry-forward.ts';
import { ConflictChoice, conflictsOf, type Conflict } from './Conflicts.tsx';
import { useDraft } from './draft-context.ts';
import { ElementChooser, ruleOf } from './ElementChooser.tsx';
import { LinkChooser } from './LinkChooser.tsx';
import { StatementEditor } from './StatementEditor.tsx';
import { statementsAbout } from './statements.ts';
import { useAdd } from './use-add.ts';

/** This many of an element's statements get their editors at once. */
const NEAR = 10;

interface RowProps {
  entity: string;
  row: Element;
  own: Statement[];
  conflicts: Conflict[];
}

/** An element with no statement yet. One is made when someone comes to it. */
const Vacant = memo(function Vacant({
  entity,
  row,
}: Pick<RowProps, 'entity' | 'row'>): ReactElement {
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
});

function Row({ entity, row, own, conflicts }: RowProps): ReactElement {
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
        {own.map((statement, i) => {
          const fields = statementsIn(connection.doc).get(statement.id)!;
          return (
            <StatementEditor
              key={statement.id}
              {...{ entity, row, statement, fields }}
              text={fields.get('text')}
              movable={own.length > 1}
              distant={i >= NEAR}
            />
          );
        })}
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
}

interface Props {
  id: string;
  type: EntityType;
  material: Material;
}

export function EntityForm({ id, type, material }: Props): ReactElement {
  const { connection } = useDraft();
  useSyncExternalStore(connection.subscribe, () => connection.content);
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

  return (
    <>
      {rows.map((row) => (
        <Row
          key={row.key}
          entity={id}
          row={row}
          own={statements.filter(({ element }) => element === row.key)}
          conflicts={conflicts.filter(({ element }) => element === row.key)}
        />
      ))}
      <ElementChooser entity={id} type={type} />
    </>
  );
}
