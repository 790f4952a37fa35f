import type { ReactElement } from 'react';
import { useSettings } from '../address.ts';
import { Picker, type Choice } from '../parts/Picker.tsx';

const LEVELS: Choice[] = [
  ['1', 'First level'],
  ['', 'Second level'],
  ['3', 'Third level'],
];

export function Isbd({ levels }: { levels: string[][] }): ReactElement {
  const [{ level }, change] = useSettings();
  return (
    <section className="card" aria-label="ISBD description">
      {levels[Number(level ?? 2) - 1]?.map((paragraph, i) => (
        <p key={i} dir="auto">
          {paragraph}
        </p>
      ))}
      <Picker
        label="ISBD"
        value={level}
        choices={LEVELS}
        onChange={(to) => change({ level: to }, true)}
      />
    </section>
  );
}
