import { useId, type ReactElement } from 'react';
import { newId } from '../../events/ids.ts';
import { statementsAfter } from '../../events/order.ts';
import type { Element } from '../../rules/elements/index.ts';
import type { EntityType } from '../../rules/entity.ts';
import { typedValues } from '../../rules/headings/typed-headings.ts';
import type { DraftedHeading } from '../../server/drafts/answers.ts';
import { HeadingChooser } from '../editor/HeadingChooser.tsx';
import { Field } from '../parts/Field.tsx';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { elementIn, elementsFor, opOf, type Row } from './operation-rows.ts';

const OPERATIONS: Choice[] = [
  ['add', 'Add'],
  ['remove', 'Remove'],
  ['set', 'Set'],
  ['replace-text', 'Replace text in'],
  ['move', 'Move under'],
  ['delete', 'Delete'],
];

interface Props {
  row: Row;
  types: EntityType[];
  /** Deleting goes with nothing else. */
  alone: boolean;
  onChange: (change: Partial<Row>) => void;
}

function Target({ row, types, element, onChange }: Props & { element: Element }): ReactElement {
  const pick = (link: Row['link']): void => {
    onChange({ link });
    document.querySelector<HTMLElement>('[name=summary]')?.focus({ preventScroll: true });
  };
  if (row.link) {
    return (
      <p className="picked">
        <bdi className="heading">{row.link.heading}</bdi> {row.link.create?.[0] && <mark>New</mark>}{' '}
        <button type="button" className="plain gloss" onClick={() => onChange({ link: undefined })}>
          Choose another
        </button>
      </p>
    );
  }
  const onNew = {
    named(type: EntityType, heading: string): void {
      const entity = {
        id: newId(),
        type,
        statements: statementsAfter([], typedValues(type, heading), newId),
      };
      pick({ target: entity.id, heading, create: [entity] });
    },
    drafted: ({ entities, ...link }: DraftedHeading) => pick({ ...link, create: entities }),
  };
  return (
    <HeadingChooser
      label={element.label}
      types={element.targets ?? []}
      autoFocus={document.activeElement?.tagName !== 'SELECT'}
      onExisting={(target, heading) => pick({ target, heading })}
      onNew={['add', 'set'].includes(opOf(row, types)) ? onNew : undefined}
    />
  );
}

export function OperationFields(props: Props): ReactElement {
  const { row, types, alone, onChange } = props;
  const [op, element, list] = [opOf(row, types), elementIn(row, types), useId()];
  const offered = OPERATIONS.filter(
    ([name]) => (name !== 'delete' || alone) && (name !== 'move' || elementsFor(name, types)[0]),
  );
  const valued = element && op !== 'delete' && !(op === 'remove' && row.all);
  return (
    <>
      <Picker
        label="Do"
        value={op}
        choices={offered}
        onChange={(to) =>
          onChange({ op: to as Row['op'], ...([op, to].includes('move') && { link: undefined }) })
        }
      />
      {op !== 'delete' && op !== 'move' && (
        <Picker
          label="Element"
          value={element?.key}
          choices={elementsFor(op, types).map(({ key, label }) => [key, label])}
          onChange={(to) => onChange({ element: to, link: undefined })}
        />
      )}
      {valued && element.kind === 'link' && <Target {...props} element={element} />}
      {valued && element.kind !== 'link' && (
        <>
          <Field
            label={op === 'replace-text' ? 'Find' : 'Text'}
            value={row.text ?? ''}
            list={list}
            autoComplete="off"
            onChange={({ target }) => onChange({ text: target.value })}
          />
          <datalist id={list}>
            {element.terms?.map((term) => (
              <option key={term} value={term} />
            ))}
          </datalist>
        </>
      )}
      {op === 'replace-text' && (
        <Field
          label="Replace with"
          value={row.replace ?? ''}
          onChange={({ target }) => onChange({ replace: target.value })}
        />
      )}
      {op === 'remove' && (
        <Field
          type="checkbox"
          label="Whatever it says"
          checked={!!row.all}
          onChange={({ target }) => onChange({ all: target.checked })}
        />
      )}
    </>
  );
}
