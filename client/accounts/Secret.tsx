import type { ReactElement } from 'react';
import { Field } from '../parts/Field.tsx';

/** A link or token, which is shown this once. */
export function Secret({
  label,
  value,
}: {
  label: string;
  value: string | undefined;
}): ReactElement | null {
  if (!value) return null;
  return (
    <div className="notice" role="status">
      <Field
        key={value}
        label={label}
        value={value}
        readOnly
        autoFocus
        onFocus={({ target }) => target.select()}
      />
    </div>
  );
}
