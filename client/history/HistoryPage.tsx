import type { ReactElement } from 'react';
import { Link, useParams } from 'react-router';
import type { History } from '../../server/api-types.ts';
import { useSettings } from '../address.ts';
import { usePages } from '../api.ts';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { Loaded, More, Title } from '../parts/Status.tsx';
import { ChangeList } from './ChangeList.tsx';

const KINDS: Choice[] = [
  ['', 'All changes'],
  ['edit', 'Edits'],
  ['rename', 'Renames'],
  ['import', 'Imports'],
  ['revert', 'Reverts'],
];

export function HistoryPage(): ReactElement {
  const { id } = useParams();
  const [{ kind, author, batch }, change] = useSettings();
  const pages = usePages<History>(id ? `/entities/${id}/history` : '/history', {
    kind,
    author,
    batch,
  });
  const changes = pages.data?.pages.flatMap((page) => page.changes) ?? [];
  const heading = id && changes[0]?.entities[0]?.heading;
  const title = heading ? `History of ${heading}` : 'History';

  return (
    <>
      <Title>{title}</Title>
      <h1 dir="auto">{title}</h1>
      {(author ?? batch) && (
        <p>
          {author ? (
            <>
              Changes by <bdi>{author}</bdi>.
            </>
          ) : (
            'The changes of one batch.'
          )}{' '}
          <Link to="/history">Show everything</Link>
        </p>
      )}
      <div className="controls">
        <Picker label="Show" value={kind} choices={KINDS} onChange={(to) => change({ kind: to })} />
      </div>
      <Loaded query={pages}>
        {() =>
          changes.length > 0 ? (
            <ChangeList changes={changes} entity={id} />
          ) : (
            <p>There are no such changes yet.</p>
          )
        }
      </Loaded>
      <More pages={pages} />
    </>
  );
}
