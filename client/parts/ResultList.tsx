import type { ReactElement } from 'react';
import { typeLabel } from '../../rules/entity.ts';
import type { Result, Results } from '../../server/api-types.ts';
import type { Pages, Parameters } from '../api.ts';
import { counted } from '../wording.ts';
import { EntityLink } from './EntityLink.tsx';
import { More } from './Status.tsx';

/** What is said beside a heading: what it is, how it bears on the page, and how much is under it. */
export function Gloss({ result, typed }: { result: Result; typed: boolean }): ReactElement {
  const { type, roles = [], scheme, count } = result;
  const under = count ? counted(count, type === 'work' ? 'publication' : 'work') : undefined;
  const parts = [typed && typeLabel(type), scheme, roles.join(', '), under];
  return <span className="gloss">{parts.filter(Boolean).join(' · ')}</span>;
}

interface Props {
  pages: Pages<Results>;
  /** Whether the list holds more than one type of entity. */
  mixed?: boolean;
  /** Carried on to each work's page. */
  parameters?: Parameters;
}

export function ResultList({ pages, mixed = false, parameters }: Props): ReactElement {
  return (
    <>
      <ul className="index">
        {pages.data?.pages
          .flatMap(({ results }) => results)
          .map((result) => (
            <li key={result.id}>
              <EntityLink
                to={result}
                parameters={result.type === 'work' ? parameters : undefined}
              />{' '}
              {result.title && <cite dir="auto">{result.title} </cite>}
              <Gloss result={result} typed={mixed} />
            </li>
          ))}
      </ul>
      <More pages={pages} />
    </>
  );
}
