import type { ReactElement } from 'react';
import type { Side } from '../../projections/answers/duplicates.ts';
import { isOneOf, LEVEL_TYPES } from '../../rules/entity.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { counted } from '../../rules/text/counted.ts';
import { EditionParts } from './EditionParts.tsx';

interface Props {
  side: Side;
  /** The other of the pair, to mark what it describes otherwise. */
  other?: Side;
  /** What is said of it before its size. */
  lead?: string;
  /** Whether to show examples of what stands under it. */
  open?: boolean;
}

export function SideOf({ side, other, lead, open }: Props): ReactElement {
  const { type, count, links, detail, examples, description } = side;
  const described = isOneOf(LEVEL_TYPES, type);
  const size = description
    ? counted(count, 'copy', 'copies')
    : counted(count, described ? 'publication' : 'work');
  const linked = !description && (!described || count === 0) && counted(links, 'link');
  return (
    <div className="side">
      <EntityLink to={side} />
      {detail && <p dir="auto">{detail}</p>}
      <p className="gloss">{[lead, size, linked].filter(Boolean).join(' · ')}</p>
      {description && <EditionParts parts={description} others={other?.description} />}
      {open && (
        <ul className="gloss">
          {examples.map((example) => (
            <li key={example} dir="auto">
              {example}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
