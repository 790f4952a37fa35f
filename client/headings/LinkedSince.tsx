import { useState, type ReactElement } from 'react';
import type { Difference } from '../../projections/answers/history.ts';
import type { Linkers } from '../../projections/answers/lists.ts';
import { useAccount, usePages } from '../api.ts';
import { ChangeForm } from '../changes/ChangeForm.tsx';
import { Reach } from '../changes/Reach.tsx';
import { counted } from '../../rules/text/counted.ts';
import { LinkPicker } from './LinkPicker.tsx';

/** After a merge is undone, the links made while it stood, any of which may mean the one that came back. */
export function LinkedSince({
  parted,
  until,
}: {
  parted: Difference;
  until: number;
}): ReactElement | null {
  const { id, after, partedFrom, mergedAt: since } = parted;
  const account = useAccount();
  const path = `/entities/${partedFrom!.id}`;
  const pages = usePages<Linkers>(account ? `${path}/links` : undefined, {
    since,
    until,
    limit: 200,
  });
  const [links, setLinks] = useState<string[]>([]);
  const total = pages.data?.pages[0]?.total;
  if (!total) return null;
  return (
    <div className="card">
      <fieldset>
        <legend>
          {counted(total, 'link')} to <bdi>{partedFrom!.heading}</bdi>{' '}
          {total === 1 ? 'was' : 'were'} made while the two were merged. Pick any that should lead
          to <bdi>{after}</bdi>.
        </legend>
        <LinkPicker pages={pages} picked={links} onPick={setLinks} />
      </fieldset>
      {links.length > 0 && (
        <ChangeForm
          method="POST"
          path={`${path}/split`}
          body={{ into: id, links }}
          action="Move them"
          onCancel={() => setLinks([])}
          onDone={() => setLinks([])}
        >
          {(preview) => <Reach preview={preview} own />}
        </ChangeForm>
      )}
    </div>
  );
}
