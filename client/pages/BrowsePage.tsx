import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { BrowseEntry, BrowsePage as Page } from '../../projections/answers/lists.ts';
import { useSettings } from '../address.ts';
import { useCatalog, withParameters } from '../api.ts';
import { EntityLink } from '../parts/EntityLink.tsx';
import { Picker } from '../parts/Picker.tsx';
import { QueryForm } from '../parts/QueryForm.tsx';
import { Gloss } from '../parts/ResultList.tsx';
import { ListActions, Tick } from '../parts/Selecting.tsx';
import { Loaded, Title } from '../parts/Status.tsx';
import { KIND_CHOICES, ORDER_CHOICES, typesOf } from '../parts/kinds.ts';

function Entry({ entry }: { entry: BrowseEntry }): ReactElement {
  if (entry.see !== undefined) {
    return (
      <li>
        <bdi>{entry.heading}</bdi> <i className="see">see</i>{' '}
        <EntityLink to={{ id: entry.id, heading: entry.see }} />
      </li>
    );
  }
  return (
    <li>
      <Tick {...entry} />
      <EntityLink to={entry} /> <Gloss result={entry} typed />
      {entry.seeAlso?.map((other) => (
        <div key={other.id} className="see-also">
          <i className="see">see also</i> <EntityLink to={other} />
        </div>
      ))}
    </li>
  );
}

export function BrowsePage(): ReactElement {
  const [settings, change] = useSettings();
  const { from, kind, cursor } = settings;
  const order = kind === 'names' ? settings.order : undefined;
  const page = useCatalog<Page>('/browse', { from, type: typesOf(kind), order, cursor, limit: 30 });
  const restart = (name: string) => (value: string) => change({ [name]: value, cursor: undefined });
  const turn = (to: string | null, label: string): ReactElement => {
    if (!to) return <span />;
    const address = withParameters('/browse', { ...settings, cursor: to });
    return (
      <Link to={address} onClick={() => window.scrollTo(0, 0)}>
        {label}
      </Link>
    );
  };

  return (
    <>
      <Title>{from ? `${from} · Browse` : 'Browse'}</Title>
      <h1>Browse</h1>
      <QueryForm
        label="Browse from"
        action="Go"
        value={from}
        placeholder="The first words of a heading"
        onSubmit={restart('from')}
      />
      <div className="controls">
        <Picker label="Show" value={kind} choices={KIND_CHOICES} onChange={restart('kind')} />
        {kind === 'names' && (
          <Picker
            label="File by"
            value={order}
            choices={ORDER_CHOICES}
            onChange={restart('order')}
          />
        )}
      </div>
      <Loaded query={page}>
        {({ entries, previous, next }) => (
          <>
            {entries.length === 0 && (
              <p>{previous ? 'The index ends before this.' : 'There are no such headings yet.'}</p>
            )}
            <ListActions total={entries.length} />
            <ul className="index">
              {entries.map((entry) => (
                <Entry key={entry.id + entry.heading} entry={entry} />
              ))}
            </ul>
            <nav className="turn" aria-label="Pages of the index">
              {turn(previous, '← Earlier headings')}
              {turn(next, 'Later headings →')}
            </nav>
          </>
        )}
      </Loaded>
    </>
  );
}
