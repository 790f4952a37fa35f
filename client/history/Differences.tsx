import { diffWordsWithSpace } from 'diff';
import type { ReactElement, ReactNode } from 'react';
import { Link } from 'react-router';
import { bracketed } from '../../rules/displays/isbd.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { typeLabel } from '../../rules/entity.ts';
import { spelledOut } from '../../rules/mentions.ts';
import type { Difference, ShownStatement } from '../../server/api-types.ts';
import { glossOf } from '../parts/StatementValue.tsx';

/** Two texts that differ in more words than this are shown whole. */
const MOST_EDITS = 300;

function wordingOf(statement: ShownStatement | undefined): string {
  if (!statement) return '';
  const gloss = glossOf(statement);
  const text = spelledOut(bracketed(statement), (id) => statement.mentions?.[id]);
  return (statement.targetHeading ?? text) + (gloss && ` (${gloss})`);
}

function Row({ label, before, after }: { label: string; before: string; after: string }) {
  const words = diffWordsWithSpace(before, after, { maxEditLength: MOST_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  const side = (Mark: 'del' | 'ins'): ReactNode[] =>
    words.map(({ value, added, removed }, i) => {
      if (!added && !removed) return value;
      return (Mark === 'ins') === added && <Mark key={i}>{value}</Mark>;
    });
  return (
    <tr>
      <th scope="row">{label}</th>
      <td dir="auto">{side('del')}</td>
      <td dir="auto">{side('ins')}</td>
    </tr>
  );
}

function EntityDifference({ difference, at }: { difference: Difference; at?: number | undefined }) {
  const { id, type, before, after, exists, statements } = difference;
  const what = before === null ? 'created' : after === null ? 'deleted' : 'changed';
  const heading = after ?? before;
  return (
    <section>
      <p className="kind">
        {typeLabel(type)} {what}
      </p>
      <h2 dir="auto">{exists ? <Link to={`/entities/${id}`}>{heading}</Link> : heading}</h2>
      <table className="difference">
        <thead>
          <tr>
            <th scope="col">Element</th>
            <th scope="col">Before</th>
            <th scope="col">After</th>
          </tr>
        </thead>
        <tbody>
          {what === 'changed' && before !== after && (
            <Row label="Heading" before={before!} after={after!} />
          )}
          {statements.map((sides) => {
            const { id: key, element } = (sides.after ?? sides.before)!;
            const reordered =
              wordingOf(sides.before) === wordingOf(sides.after) &&
              sides.before?.order !== sides.after?.order;
            const label =
              (elementOf(type, element)?.label ?? element) + (reordered ? ' (moved)' : '');
            return (
              <Row
                key={key}
                label={label}
                before={wordingOf(sides.before)}
                after={wordingOf(sides.after)}
              />
            );
          })}
        </tbody>
      </table>
      {at !== undefined && before !== null && (
        <Link className="small" to={`/entities/${id}?at=${at - 1}`}>
          See all of it as it stood before
        </Link>
      )}
    </section>
  );
}

export function Differences({ all, at }: { all: Difference[]; at?: number }): ReactElement[] {
  return all.map((one) => <EntityDifference key={one.id} difference={one} at={at} />);
}
