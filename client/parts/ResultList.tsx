import type { ReactElement } from 'react';
import type { Result, Results } from '../../projections/answers/lists.ts';
import type { Pages, Parameters } from '../api.ts';
import { everydayLabel, countLine } from '../../rules/displays/work-lines.ts';
import { EntityLink } from './EntityLink.tsx';
import { ListActions, Tick } from './Selecting.tsx';
import { More } from './Status.tsx';

/** What is said beside a heading: what it is, how it bears on the page, and how much is under it. */
export function Gloss({ result, typed }: { result: Result; typed: boolean }): ReactElement {
  const { type, roles = [], scheme, count } = result;
  const parts = [typed && everydayLabel(type), scheme, roles.join(', '), countLine(type, count)];
  return <span className="gloss">{parts.filter(Boolean).join(' · ')}</span>;
}

interface Props {
  /** Whether the list holds more than one type of entity. */
  mixed?: boolean;
  /** Whether its roles are words that lead up to a heading, such as "adaptation of". */
  introduced?: boolean;
  /** The heading that the list stands under, which its own headings need not repeat. */
  under?: string;
  /** Carried on to each work's page. */
  parameters?: Parameters;
}

function Item({
  result,
  mixed = false,
  introduced,
  under,
  parameters,
}: Props & { result: Result }) {
  const { type, title, detail, roles } = result;
  return (
    <li>
      <Tick {...result} />
      {introduced && roles && <i className="see">{roles.join(', ')} </i>}
      <EntityLink
        to={result}
        under={under}
        parameters={type === 'work' ? parameters : undefined}
      />{' '}
      {title && !detail?.includes(title) && <cite dir="auto">{title} </cite>}
      <Gloss result={introduced ? { ...result, roles: [] } : result} typed={mixed} />
      {detail && (
        <div className="detail" dir="auto">
          {detail}
        </div>
      )}
    </li>
  );
}

export function ResultList({
  pages,
  all,
  ...props
}: Props & { pages: Pages<Results>; all: object | undefined }): ReactElement {
  const results = pages.data?.pages.flatMap((page) => page.results);
  return (
    <>
      <ListActions total={pages.data?.pages[0]?.total ?? 0} all={all} />
      <ul className="index">
        {results?.map((result) => (
          <Item key={result.id} result={result} {...props} />
        ))}
      </ul>
      <More pages={pages} />
    </>
  );
}
