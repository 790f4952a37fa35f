import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Field } from '../parts/Field.tsx';

interface Props {
  label: string;
  suggested: string;
  autoFocus?: boolean | undefined;
}

/** It holds a suggestion until someone types. That is selected, so that typing replaces it. */
export function SummaryField({ label, suggested, autoFocus }: Props): ReactElement {
  const [typed, setTyped] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (typed === undefined && document.activeElement === input.current) input.current?.select();
  }, [suggested, typed]);
  return (
    <Field
      ref={input}
      name="summary"
      label={label}
      placeholder="What changed, and why"
      autoComplete="off"
      autoFocus={autoFocus}
      required={typed !== undefined}
      value={typed ?? suggested}
      onFocus={({ target }) => typed === undefined && target.select()}
      onChange={({ target }) => setTyped(target.value)}
    />
  );
}
