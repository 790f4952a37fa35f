import type { ReactElement } from 'react';

export function Bar(props: { label: string; done: number; total: number }): ReactElement {
  const { label, done, total } = props;
  return (
    <label className="bar">
      <span>{label}</span>
      <progress {...(done < total && { value: done, max: total })} />
    </label>
  );
}
