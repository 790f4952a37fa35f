import { useEffect, useState, type ReactElement } from 'react';
import { HEADING_PARTS } from '../../events/commands/rename.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { mainStatementsOf, type Entity } from '../../rules/entity.ts';
import { Field } from '../parts/Field.tsx';

const PAUSE_MILLISECONDS = 300;

export interface TypedHeading {
  fields: ReactElement;
  /** The parts that have been typed in, as of the last pause. Null removes one. */
  parts: Record<string, string | null>;
  unsettled: boolean;
  qualify: (text: string) => void;
}

/** Only what was typed is held and sent, so parts that others change meanwhile stay as they left them. */
export function useHeadingFields(entity: Entity): TypedHeading {
  const [typed, setTyped] = useState<Record<string, string>>({});
  const [settled, setSettled] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(typed), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [typed]);
  const value = (key: string): string =>
    typed[key] ??
    mainStatementsOf(entity, key)
      .map(({ text }) => text)
      .join(' : ');
  const rows = HEADING_PARTS.flatMap((part) => elementOf(entity.type, part) ?? []).filter(
    ({ heading }) => heading,
  );
  return {
    fields: (
      <div className="narrow">
        {rows.map(({ key, label }) => (
          <Field
            key={key}
            label={label}
            value={value(key)}
            onChange={(event) => setTyped({ ...typed, [key]: event.target.value })}
          />
        ))}
      </div>
    ),
    parts: Object.fromEntries(
      Object.entries(settled).map(([key, text]) => [key, text.trim() || null]),
    ),
    unsettled: settled !== typed,
    qualify: (text) =>
      setTyped({ ...typed, qualifier: [value('qualifier'), text].filter(Boolean).join(' : ') }),
  };
}
