// What the draft would come to, and advice on it. None of it stands in the way of publishing.
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { DraftPreview, Move } from '../../server/writer/answers.ts';
import { send } from '../api.ts';
import { Failure } from '../parts/Status.tsx';

function MoveOffer({ move: { entity, why, ...body } }: { move: Move }): ReactElement {
  const move = useMutation({
    mutationFn: () => send('POST', `/entities/${entity}/degression`, body),
  });
  return (
    <li>
      {why}{' '}
      <button className="plain" dir="auto" disabled={move.isPending} onClick={() => move.mutate()}>
        {body.summary}
      </button>
      <Failure error={move.error} />
    </li>
  );
}

export function Advice({ id, preview }: { id: string; preview: DraftPreview }): ReactElement {
  const { headings, isbd, entities, moves, lacks } = preview;
  const duplicates = entities.filter((entity) => entity.duplicates.length > 0);
  const advice = entities.flatMap((entity) => entity.advice);
  return (
    <>
      <section aria-label="Preview" className="card">
        <p className="previewed" dir="auto">
          {headings[id]}
        </p>
        {isbd.slice(0, 1).map((paragraph) => (
          <p key="isbd" dir="auto">
            {paragraph}
          </p>
        ))}
      </section>
      <div aria-live="polite">
        {duplicates.map((entity) => (
          <div key={entity.id} className="notice">
            Is <bdi>{headings[entity.id]}</bdi> already in the catalog?
            <ul>
              {entity.duplicates.map((other) => (
                <li key={other.id}>
                  <a href={`/entities/${other.id}`} target="_blank" dir="auto">
                    {other.heading}
                  </a>
                </li>
              ))}
            </ul>
          </div>
        ))}
        {advice.map((text) => (
          <p key={text} className="notice" dir="auto">
            {text}
          </p>
        ))}
      </div>
      {moves.length > 0 && (
        <section aria-label="Degression">
          <h2>Degression (0.15)</h2>
          <ul>
            {moves.map((move) => (
              <MoveOffer key={move.summary} move={move} />
            ))}
          </ul>
          <p className="help">Each move is a change of its own, made at once.</p>
        </section>
      )}
      {lacks.length > 0 && (
        <section aria-label="Basic-level record">
          <h2>A basic-level record would add</h2>
          <ul>
            {lacks.map(({ task, table, lacking }) => (
              <li key={table}>
                <span className="help">
                  {task} (FRBR {table}):
                </span>{' '}
                {lacking.join(', ')}
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
