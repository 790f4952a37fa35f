import type { ComponentProps, ReactElement } from 'react';
import { Link } from 'react-router';
import { bracketed } from '../../rules/displays/isbd.ts';
import { elementOf } from '../../rules/elements/index.ts';
import { typeLabel } from '../../rules/entity.ts';
import { spelledOut } from '../../rules/statements/mentions.ts';
import type { Difference } from '../../projections/answers/history.ts';
import type { ShownStatement } from '../../projections/answers/entities.ts';
import { glossOf } from '../parts/StatementValue.tsx';
import { ChangedWords } from '../parts/ChangedWords.tsx';

export function wordingOf(statement: ShownStatement | undefined): string {
  if (!statement) return '';
  const gloss = glossOf(statement);
  const text = spelledOut(bracketed(statement), (id) => statement.mentions?.[id]);
  return (statement.targetHeading ?? text) + (gloss && ` (${gloss})`);
}

function Row({ label, ...sides }: { label: string } & ComponentProps<typeof ChangedWords>) {
  return (
    <tr>
      <th scope="row">{label}</th>
      <ChangedWords {...sides} />
    </tr>
  );
}

const protection = (given: boolean): string => (given ? 'protected' : 'open');

function whatHappened({ before, after, mergedInto, partedFrom }: Difference): string {
  if (mergedInto) return before === null ? 'joined by another record' : 'merged into another';
  if (partedFrom) return after === null ? 'left by one of its records' : 'back from a merge';
  return before === null ? 'created' : after === null ? 'deleted' : 'changed';
}

function EntityDifference({ difference, at }: { difference: Difference; at?: number | undefined }) {
  const { id, type, before, after, exists, statements } = difference;
  const heading = difference.mergedInto ? (before ?? after) : (after ?? before);
  const only = before === null ? 'After' : after === null ? 'Before' : undefined;
  return (
    <section>
      <p className="kind">
        {typeLabel(type)} {whatHappened(difference)}
      </p>
      <h2 dir="auto">{exists ? <Link to={`/entities/${id}`}>{heading}</Link> : heading}</h2>
      {difference.reason && <p className="gloss">Joined automatically, by {difference.reason}.</p>}
      <table className="difference" hidden={!!only && statements.length === 0}>
        <thead>
          <tr>
            <th scope="col">Element</th>
            {only !== 'After' && <th scope="col">Before</th>}
            {only !== 'Before' && <th scope="col">After</th>}
          </tr>
        </thead>
        <tbody>
          {before !== null && after !== null && (before !== after || statements.length === 0) && (
            <Row label="Heading" before={before} after={after} />
          )}
          {difference.protected !== undefined && (
            <Row
              label="Protection"
              before={protection(!difference.protected)}
              after={protection(difference.protected)}
              only={only}
            />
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
                only={only}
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
  // The survivor of a merge may show no difference at all.
  const telling = all.filter(
    (one) =>
      one.before !== one.after ||
      one.statements.length > 0 ||
      (one.mergedInto ?? one.partedFrom ?? one.protected) !== undefined,
  );
  return telling.map((one) => <EntityDifference key={one.id} difference={one} at={at} />);
}
