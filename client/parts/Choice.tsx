import type { InputHTMLAttributes, ReactElement } from 'react';

/** A radio button or a check box, whose label may be more than plain text. */
export function Choice({
  children,
  ...input
}: InputHTMLAttributes<HTMLInputElement>): ReactElement {
  return (
    <label className="choice">
      <input type="radio" {...input} />
      <span>{children}</span>
    </label>
  );
}
