import type { ComponentProps, ReactElement } from 'react';

type Props = ComponentProps<'input'> & { label: string };

export function Field({ label, ...input }: Props): ReactElement {
  return (
    <label className={input.type === 'checkbox' ? 'check' : 'field'}>
      <span>{label}</span>
      <input dir="auto" {...input} />
    </label>
  );
}
