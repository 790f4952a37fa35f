import type { ReactElement } from 'react';
import { fieldsOf } from './forms.ts';

interface Props {
  label: string;
  action: string;
  value?: string | undefined;
  placeholder?: string;
  onSubmit: (text: string) => void;
}

/** One line to type in, and its button. */
export function QueryForm({ label, action, value, placeholder, onSubmit }: Props): ReactElement {
  return (
    <form
      className="query"
      role="search"
      aria-label={label}
      onSubmit={(event) => onSubmit(fieldsOf(event).text ?? '')}
    >
      <input
        key={value}
        name="text"
        type="search"
        dir="auto"
        aria-label={label}
        placeholder={placeholder}
        defaultValue={value}
      />
      <button className="primary">{action}</button>
    </form>
  );
}
