// What the draft would come to, and advice on it. None of it stands in the way of publishing.
import { useMutation } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { EntityAnswer } from '../../projections/answers/entities.ts';
import type { Correction, DraftPreview, Move, Written } from '../../server/writer/answers.ts';
import { send, useCatalog } from '../api.ts';
import { AddCopy } from '../parts/AddButton.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { Failure } from '../parts/Status.tsx';

/** What each of FRBR's tables is for, in a reader's words. */
const PURPOSES: Record<string, string> = {
  '7.3': 'To tell the work from others',
  '7.4': 'To tell this version from others',
  '7.5': 'To tell this edition from others',
  '7.6': 'To help a reader choose the work',
  '7.7': 'To help a reader choose a version',
  '7.8': 'To help a reader choose an edition',
  '7.9': 'So that it can be ordered or fetched',
};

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

function CorrectionOffer({ entity, heading, title }: Correction): ReactElement {
  const body = { title, keepVariant: false, summary: `Correct the title to “${title}”` };
  const rename = useMutation({
    mutationFn: () => send<Written>('PATCH', `/entities/${entity}/heading`, body),
  });
  return (
    <div className="notice">
      <p>
        The heading <bdi>{heading}</bdi> has the same error.
      </p>
      {rename.data?.proposal ? (
        'Its correction awaits a reviewer.'
      ) : (
        <button dir="auto" disabled={rename.isPending} onClick={() => rename.mutate()}>
          Correct it now to “{title}”
        </button>
      )}
      <Failure error={rename.error} />
    </div>
  );
}

function SameEdition({ id }: { id: string }): ReactElement {
  const edition = useCatalog<EntityAnswer>(`/entities/${id}`).data;
  return (
    <div className="notice" role="alert">
      <p>
        The catalog already has this edition: {edition && <EntityLink to={edition} />}. Publishing
        would describe it a second time.
      </p>
      <AddCopy to={id} />
    </div>
  );
}

interface Props {
  id: string;
  preview: DraftPreview;
  /** The edition that a copied record was matched with. */
  sameAs: string | undefined;
}

export function Advice({ id, preview, sameAs }: Props): ReactElement {
  const { headings, isbd, entities, moves, corrections, lacks } = preview;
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
      {sameAs && <SameEdition id={sameAs} />}
      <div aria-live="polite">
        {corrections.map((one) => (
          <CorrectionOffer key={one.entity} {...one} />
        ))}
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
        <section aria-label="Values to move">
          <h2>Say it once, at the right level</h2>
          <ul>
            {moves.map((move) => (
              <MoveOffer key={move.summary} move={move} />
            ))}
          </ul>
          <p className="help">Each move is a change of its own, made at once.</p>
        </section>
      )}
      {lacks.length > 0 && (
        <section aria-label="Worth adding">
          <h2>Worth adding</h2>
          <ul>
            {lacks.map(({ task, table, lacking }) => (
              <li key={table}>
                <span className="help">{PURPOSES[table] ?? task}:</span> {lacking.join(', ')}
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  );
}
