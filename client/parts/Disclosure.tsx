import type { ReactElement, ReactNode } from 'react';

interface Props {
  open: boolean;
  onToggle: () => void;
  /** Its name for a screen reader, when it has no text of its own. */
  label?: string;
  children?: ReactNode;
}

export function Disclosure({ open, onToggle, label, children }: Props): ReactElement {
  return (
    <button
      type="button"
      className="disclosure"
      aria-expanded={open}
      aria-label={label}
      onClick={onToggle}
    >
      {children}
    </button>
  );
}
