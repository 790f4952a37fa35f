// What can be said of a statement besides its text or link.
import { useId, type ReactElement } from 'react';
import type { Element } from '../../rules/elements/index.ts';
import type { Statement } from '../../rules/entity.ts';
import { Field } from '../parts/Field.tsx';
import { LANGUAGE_CHOICES, SCRIPT_CHOICES } from '../parts/LanguagePicker.tsx';
import { Picker } from '../parts/Picker.tsx';

interface Props {
  row: Element;
  statement: Statement;
  set: (name: keyof Statement, value: unknown) => void;
}

const UNSAID = ['', 'Not recorded'] as const;

function Roles({ row, statement: { roles = [] }, set }: Props): ReactElement {
  const list = useId();
  const write = (all: string[]): void => set('roles', all.length > 0 ? all : undefined);
  const add = (input: HTMLInputElement): void => {
    if (input.value.trim()) write([...new Set([...roles, input.value.trim()])]);
    input.value = '';
  };
  return (
    <div className="row">
      <Field
        label={row.kind === 'link' ? 'Add a role' : 'Add a type'}
        list={list}
        onBlur={(event) => add(event.target)}
        onKeyDown={(event) => event.key === 'Enter' && add(event.currentTarget)}
      />
      <datalist id={list}>
        {row.roles?.map((role) => (
          <option key={role} value={role} />
        ))}
      </datalist>
      {roles.map((role) => (
        <button
          key={role}
          aria-label={`Remove ${role}`}
          onClick={() => write(roles.filter((one) => one !== role))}
        >
          {role} ×
        </button>
      ))}
    </div>
  );
}

export function StatementDetails(props: Props): ReactElement {
  const { row, statement, set } = props;
  const text = (name: 'span' | 'designation' | 'nonfiling', label: string): ReactElement => (
    <Field
      label={label}
      value={statement[name] ?? ''}
      onChange={(event) => set(name, event.target.value || undefined)}
    />
  );
  const check = (name: 'supplied' | 'provisional', label: string): ReactElement => (
    <Field
      type="checkbox"
      label={label}
      checked={statement[name] ?? false}
      onChange={(event) => set(name, event.target.checked || undefined)}
    />
  );
  const written = row.kind === 'transcribed' || row.kind === 'composed';
  return (
    <div className="controls details">
      {row.roles && <Roles {...props} />}
      {row.designation && text('designation', row.designation)}
      {written && (
        <>
          <Picker
            label="Language"
            value={statement.language}
            choices={[UNSAID, ...LANGUAGE_CHOICES]}
            onChange={(tag) => set('language', tag || undefined)}
          />
          <Picker
            label="Script"
            value={statement.script}
            choices={[UNSAID, ...SCRIPT_CHOICES]}
            onChange={(code) => set('script', code || undefined)}
          />
        </>
      )}
      {row.key.endsWith('title') && text('nonfiling', 'Skip in filing')}
      {text('span', 'True during')}
      {written && check('supplied', 'Supplied by the cataloger')}
      {statement.provisional && check('provisional', 'Not yet confirmed')}
    </div>
  );
}
