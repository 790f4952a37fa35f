import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Result, WorkSummary } from '../../projections/answers/lists.ts';
import { everydayLabel, countLine, dateLine } from '../../rules/displays/work-lines.ts';
import { withParameters, type Parameters } from '../api.ts';
import { EntityLink } from './EntityLink.tsx';
import { Tick } from './Selecting.tsx';

const MOST_LANGUAGES = 5;

/** A work's formats and languages. Each leads to its editions of that kind. */
function Ways({ id, formats = [], languages = [] }: WorkSummary & { id: string }): ReactElement {
  const to = (limit: string, term: string): string =>
    withParameters(`/entities/${id}`, { [limit]: term });
  return (
    <p className="row small ways">
      {formats.map(({ label, limit, term }) => (
        <Link key={label} to={to(limit, term)}>
          {label}
        </Link>
      ))}
      {languages.slice(0, MOST_LANGUAGES).map((language) => (
        <Link key={language} to={to('language', language)}>
          {language}
        </Link>
      ))}
      {languages.length > MOST_LANGUAGES && (
        <span className="gloss">and {languages.length - MOST_LANGUAGES} more</span>
      )}
    </p>
  );
}

interface Props {
  results: Result[];
  /** Carried on to each work's page. */
  parameters?: Parameters;
  /** A creator whose page this is. */
  under?: string;
}

/** A short list in which each work has the facts that it is known by. */
export function WorkFacts({ results, parameters, under }: Props): ReactElement {
  return (
    <ol className="matches">
      {results.map((result) => {
        const { id, type, heading, creator, title, scheme, count, detail } = result;
        const work = type === 'work';
        const by = creator && !heading.startsWith(creator.heading) && creator.heading;
        const facts = [
          !work && everydayLabel(type),
          scheme,
          by,
          dateLine(result),
          countLine(type, count),
        ];
        return (
          <li key={id}>
            <Tick {...result} />
            <EntityLink to={result} under={under} parameters={work ? parameters : undefined} />{' '}
            {title && <cite dir="auto">{title} </cite>}
            <span className="gloss" dir="auto">
              {facts.filter(Boolean).join(' · ')}
            </span>
            {detail && (
              <div className="detail" dir="auto">
                {detail}
              </div>
            )}
            {work && <Ways {...result} />}
          </li>
        );
      })}
    </ol>
  );
}
