import type { ReactElement } from 'react';

export type Choice = readonly [value: string, label: string];

export function Options({ choices }: { choices: readonly Choice[] }): ReactElement[] {
  return choices.map(([value, label]) => (
    <option key={value} value={value}>
      {label}
    </option>
  ));
}

interface Props {
  label: string;
  value: string | undefined;
  choices: readonly Choice[];
  onChange: (value: string) => void;
}

export function Picker({ label, value = '', choices, onChange }: Props): ReactElement {
  return (
    <label className="picker">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(event.target.value)}>
        <Options choices={choices} />
      </select>
    </label>
  );
}
