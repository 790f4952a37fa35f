import type { ReactElement } from 'react';
import { Link, Navigate } from 'react-router';
import type { EntityAnswer } from '../../projections/answers/entities.ts';
import type { SearchResults } from '../../projections/answers/lists.ts';
import { limitsIn, useSettings } from '../address.ts';
import { useCatalog, usePages, withParameters, type Pages, type Parameters } from '../api.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { ExportLinks } from '../parts/ExportLinks.tsx';
import { Chip, Limits } from '../parts/Limits.tsx';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { WorkFacts } from '../parts/WorkFacts.tsx';
import { ResultList } from '../parts/ResultList.tsx';
import { Loaded, Title } from '../parts/Status.tsx';
import { counted } from '../../rules/text/counted.ts';
import { KIND_CHOICES, ORDER_CHOICES, typesOf } from '../parts/kinds.ts';
import { SearchBox } from '../parts/SearchBox.tsx';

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
      Nothing matches. Try fewer words or limits, end a word with * to leave its ending open, or{' '}
      <Link to={withParameters('/browse', { from: settings.q })}>browse the headings nearby</Link>.
    </p>
  );
}

/** Says how the query was taken, where that is not as it was typed. */
function Reading({ answer, keywords }: { answer: SearchResults; keywords: boolean }): ReactElement {
  const [settings] = useSettings();
  const { suggestion, reading } = answer;
  const widened = !keywords && reading?.index === 'keywords' && answer.total > 0;
  return (
    <p className="small reading" role="status">
      {suggestion && (
        <>
          Showing results for <strong dir="auto">{suggestion}</strong>.{' '}
        </>
      )}
      {widened && 'No heading has these words, so whole descriptions were searched. '}
      {(suggestion ?? reading?.limits[0]) && (
        <Link to={withParameters('/search', { ...settings, exact: true })}>
          Search instead for “<bdi>{settings.q}</bdi>”
        </Link>
      )}
    </p>
  );
}

/** The limits that words of the query were taken for. Removing one takes its words away. */
function WordedLimits({ reading }: Pick<SearchResults, 'reading'>): ReactElement[] {
  const [, change] = useSettings();
  const { q = '', limits = [] } = reading ?? {};
  return limits.map((one) => {
    const rest = [q, ...limits.filter((other) => other !== one).map(({ words }) => words)];
    return (
      <Chip
        key={one.limit}
        label={one.label}
        onRemove={() => change({ q: rest.join(' ').trim() })}
      />
    );
  });
}

function Found({ pages, query }: { pages: Pages<SearchResults>; query: Parameters }): ReactElement {
  const [settings] = useSettings();
  const answer = pages.data!.pages[0]!;
  const { total, best, numbered, reading } = answer;
  if (numbered && best.length === 1 && !pages.isPlaceholderData) {
    return <Navigate replace to={`/entities/${best[0]!.id}`} />;
  }
  const taken = settings.exact ? undefined : reading;
  const worded = Object.fromEntries(taken?.limits.map(({ limit, term }) => [limit, term]) ?? []);
  const meant: Parameters = taken
    ? { ...query, ...worded, q: taken.q, index: taken.index, plurals: taken.plurals }
    : query;
  const keywords = meant.index === 'keywords';
  const whole = keywords ? { ...meant, type: undefined } : meant;
  const carried = {
    ...(keywords && { q: meant.q, field: meant.field }),
    ...limitsIn(settings),
    ...worded,
  };
  const shown = settings.exact ? [] : best;
  if (total === 0 && shown.length === 0) return <Nothing />;
  return (
    <>
      {shown.length > 0 && (
        <section className="best" aria-label="Best matches">
          <h2>Best matches</h2>
          <WorkFacts results={shown} parameters={carried} />
        </section>
      )}
      {total > 0 && (
        <section aria-label="All results">
          <h2>
            From A to Z{' '}
            <span className="gloss" role="status">
              {counted(total, keywords ? 'work' : 'heading')}
            </span>
          </h2>
          <ResultList
            pages={pages}
            mixed={!keywords}
            parameters={carried}
            all={{ search: whole }}
          />
          <ExportLinks label="Export these results" parameters={whole} />
        </section>
      )}
    </>
  );
}

export function SearchPage(): ReactElement {
  const [settings, change] = useSettings();
  const { q, within, kind, order, exact } = settings;
  const keywords = settings.in !== undefined;
  const field = settings.in === 'responsibility' ? settings.in : undefined;
  const asked = Boolean(q ?? within);
  const query = {
    ...{ q, within, field, ...limitsIn(settings) },
    ...(keywords ? { index: 'keywords' } : { type: typesOf(kind), order }),
  };
  const pages = usePages<SearchResults>(asked ? '/search' : undefined, {
    ...query,
    counts: true,
    interpret: !exact,
  });
  const [first] = pages.data?.pages ?? [];

  return (
    <>
      <Title>{q ? `${q} · Search` : 'Search'}</Title>
      <h1 className={asked ? 'unseen' : undefined}>Search</h1>
      <SearchBox value={q} onSearch={(text) => change({ q: text, exact: undefined })} />
      {within && <Within id={within} />}
      <div className="controls">
        <Limits counts={first?.limits}>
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
        </Limits>
        {!exact && <WordedLimits reading={first?.reading} />}
      </div>
      {first && !exact && <Reading answer={first} keywords={keywords} />}
      {asked ? (
        <Loaded query={pages}>{() => <Found pages={pages} query={query} />}</Loaded>
      ) : (
        <p>
          Words may come in any order. Add “audiobook”, “film” or “in Spanish” to limit a search.
          Put a phrase in quotation marks, and end a word with * to leave its ending open. An ISBN
          or a barcode leads straight to its edition.
        </p>
      )}
    </>
  );
}
