import type { ReactElement } from 'react';
import type { Linkers } from '../../projections/answers/lists.ts';
import type { Pages } from '../api.ts';
import { Choice } from '../parts/Choice.tsx';
import { More } from '../parts/Status.tsx';

export const toggled = (ids: string[], id: string): string[] =>
  ids.includes(id) ? ids.filter((one) => one !== id) : [...ids, id];

interface Props {
  pages: Pages<Linkers>;
  picked: string[];
  onPick: (ids: string[]) => void;
}

export function LinkPicker({ pages, picked, onPick }: Props): ReactElement {
  const links = pages.data?.pages.flatMap((page) => page.links) ?? [];
  const others = picked.filter((one) => !links.some(({ id }) => id === one));
  return (
    <>
      {links.length > 1 && (
        <Choice
          type="checkbox"
          checked={links.every(({ id }) => picked.includes(id))}
          onChange={({ target }) =>
            onPick(target.checked ? [...others, ...links.map(({ id }) => id)] : others)
          }
        >
          <b>All of these</b>
        </Choice>
      )}
      <ul className="picking">
        {links.map(({ id, heading, detail, elements }) => (
          <li key={id}>
            <Choice
              type="checkbox"
              checked={picked.includes(id)}
              onChange={() => onPick(toggled(picked, id))}
            >
              <bdi>{heading}</bdi>{' '}
              <span className="gloss">{[detail, ...elements].filter(Boolean).join(' · ')}</span>
            </Choice>
          </li>
        ))}
      </ul>
      <More pages={pages} />
    </>
  );
}
