import type { ReactElement } from 'react';
import { noticesOf, type Warned } from '../../rules/displays/notices.ts';

export function Warnings({ of }: { of: Warned }): ReactElement[] {
  return noticesOf(of).map((text) => (
    <strong key={text} className="warning" dir="auto">
      {text}
    </strong>
  ));
}
