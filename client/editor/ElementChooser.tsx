import { memo, useState, type ReactElement } from 'react';
import { ELEMENTS, type Element } from '../../rules/elements/index.ts';
import { typeLabel, type EntityType } from '../../rules/entity.ts';
import { normalize } from '../../rules/text/normalize.ts';
import { Chooser } from './Chooser.tsx';
import { focusNextField } from './field-order.ts';
import { useAdd } from './use-add.ts';

const LONGEST_LABEL = 100;

export const ruleOf = ({ rule }: Element): string => (/^\d/.test(rule) ? `Rule ${rule}` : rule);

interface Props {
  entity: string;
  type: EntityType;
}

/** Adds any element to a form, by its name. */
export const ElementChooser = memo(function ElementChooser({ entity, type }: Props): ReactElement {
  const add = useAdd(entity);
  const [typed, setTyped] = useState('');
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
  );
});
