import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { isStandardNumber } from '../../rules/text/search-words.ts';
import type { EntityAnswer } from '../../projections/answers/entities.ts';
import type { Results } from '../../projections/answers/lists.ts';
import { limitsIn, useSettings } from '../address.ts';
import { useCatalog, usePages, withParameters } from '../api.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { ExportLinks } from '../parts/ExportLinks.tsx';
import { Limits } from '../parts/Limits.tsx';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { QueryForm } from '../parts/QueryForm.tsx';
import { ResultList } from '../parts/ResultList.tsx';
import { Loaded, Title } from '../parts/Status.tsx';
import { counted } from '../../rules/text/counted.ts';
import { KIND_CHOICES, ORDER_CHOICES, typesOf } from './kinds.ts';

const PLACES: Choice[] = [
  ['', 'Headings'],
  ['keywords', 'Whole descriptions'],
  ['responsibility', 'Names as on the title page'],
];

function Within({ id }: { id: string }): ReactElement {
  const [, change] = useSettings();
  const entity = useCatalog<EntityAnswer>(`/entities/${id}`).data;
  return (
    <p className="row">
      Among the works under {entity && <EntityLink to={entity} />}
      <button className="plain" onClick={() => change({ within: undefined })}>
        Search everything
      </button>
    </p>
  );
}

function Nothing(): ReactElement {
  const [settings] = useSettings();
  return (
    <p>
      Nothing matches. Try fewer words or limits, end a word with * to leave its ending open,{' '}
      {!settings.in && (
        <>
          <Link to={withParameters('/search', { ...settings, in: 'keywords' })}>
            search whole descriptions
          </Link>
          ,{' '}
        </>
      )}
      or{' '}
      <Link to={withParameters('/browse', { from: settings.q })}>browse the headings nearby</Link>.
    </p>
  );
}

export function SearchPage(): ReactElement {
  const [settings, change] = useSettings();
  const { q, within, kind, order } = settings;
  const keywords = settings.in !== undefined;
  const field = settings.in === 'responsibility' ? settings.in : undefined;
  const limits = limitsIn(settings);
  const asked = Boolean(q ?? within);
  const query = {
    ...{ q, within, field, ...limits },
    ...(keywords ? { index: 'keywords' } : { type: typesOf(kind), order }),
  };
  const pages = usePages<Results>(asked ? '/search' : undefined, { ...query, counts: true });
  const [first] = pages.data?.pages ?? [];

  return (
    <>
      <Title>{q ? `${q} · Search` : 'Search'}</Title>
      <h1>Search</h1>
      <QueryForm
        label="Search the catalog"
        action="Search"
        value={q}
        onSubmit={(text) => change({ q: text })}
      />
      {within && <Within id={within} />}
      <div className="controls">
        <Picker
          label="Look in"
          value={settings.in}
          choices={PLACES}
          onChange={(to) => change({ in: to })}
        />
        {!keywords && (
          <Picker
            label="Show"
            value={kind}
            choices={KIND_CHOICES}
            onChange={(to) => change({ kind: to })}
          />
        )}
        {!keywords && kind === 'names' && (
          <Picker
            label="File by"
            value={order}
            choices={ORDER_CHOICES}
            onChange={(to) => change({ order: to })}
          />
        )}
        {asked && <Limits counts={first?.limits} />}
      </div>
      {asked ? (
        <Loaded query={pages}>
          {() =>
            first?.total ? (
              <>
                <p className="gloss" role="status">
                  {counted(first.total, keywords ? 'work' : 'heading')}
                </p>
                <ResultList
                  pages={pages}
                  mixed={!keywords}
                  parameters={
                    keywords || isStandardNumber(q ?? '') ? { q, field, ...limits } : limits
                  }
                />
                <ExportLinks label="Export these results" parameters={query} />
              </>
            ) : (
              <Nothing />
            )
          }
        </Loaded>
      ) : (
        <p>
          Words may come in any order. Put a phrase in quotation marks, and end a word with * to
          leave its ending open. An ISBN or ISSN works too.
        </p>
      )}
    </>
  );
}
