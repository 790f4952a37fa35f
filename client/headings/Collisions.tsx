// The headings that a merge would make alike.
import type { ReactElement } from 'react';
import type { ChangePreview } from '../../server/writer/answers.ts';
import type { Result } from '../../projections/answers/lists.ts';
import { Choice } from '../parts/Choice.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { counted } from '../../rules/text/counted.ts';

export function CollisionCounts({ preview }: { preview: ChangePreview }): ReactElement | null {
  const { works, merged, others, left } = preview.collisionCounts;
  const sentences = [
    merged > 0 && `It also merges ${counted(merged, 'pair')} of works.`,
    works > merged &&
      `It keeps ${counted(works - merged, 'pair')} of works apart with a provisional qualifier.`,
    others > 0 &&
      `It merges ${counted(others, 'pair')} of expressions or subdivided headings that become the same.`,
    left > 0 &&
      `One change has no room for ${counted(left, 'more pair')}, which will share a heading until they are merged.`,
  ].filter(Boolean);
  return sentences.length > 0 ? <p>{sentences.join(' ')}</p> : null;
}

interface Props {
  preview: ChangePreview;
  chosen: boolean | string[];
  onChoose: (chosen: boolean | string[]) => void;
}

function Work({ work }: { work: Result }): ReactElement {
  return (
    <>
      <EntityLink to={work} /> ({counted(work.count ?? 0, 'publication')})
    </>
  );
}

export function Collisions({ preview, chosen, onChoose }: Props): ReactElement | null {
  const { collisions, collisionCounts } = preview;
  if (collisions.length === 0) return null;
  const ids = chosen === true ? collisions.map(({ from }) => from.id) : chosen || [];
  const toggle = (id: string): void =>
    onChoose(ids.includes(id) ? ids.filter((one) => one !== id) : [...ids, id]);
  return (
    <fieldset>
      <legend>
        {counted(collisionCounts.works, 'pair')} of works would have one heading. Which are one
        work?
      </legend>
      <Choice
        type="checkbox"
        checked={chosen === true}
        onChange={({ target }) => onChoose(target.checked)}
      >
        <b>Merge all of these too</b>
      </Choice>
      <ul className="picking">
        {collisions.map(({ from, into, heading }) => (
          <li key={from.id}>
            <Choice
              type="checkbox"
              checked={ids.includes(from.id)}
              onChange={() => toggle(from.id)}
            >
              <bdi>{heading}</bdi>
            </Choice>
            <p className="gloss">
              <Work work={from} /> and <Work work={into} />
            </p>
          </li>
        ))}
      </ul>
    </fieldset>
  );
}
