import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type { Unconfirmed } from '../../projections/answers/duplicates.ts';
import type { Written } from '../../server/writer/answers.ts';
import { useAccount, usePages, useWrite } from '../api.ts';
import { pageOf } from '../changes/ChangeForm.tsx';
import { Failure, Loaded, More } from '../parts/Status.tsx';
import { counted } from '../../rules/text/counted.ts';
import { SideOf } from './SideOf.tsx';
import { Entry, Worklist, type EntryState } from '../parts/Worklist.tsx';

type Props = EntryState & { entity: Unconfirmed['entities'][number] };

function Qualified({ entity, ...turn }: Props): ReactElement {
  const [navigate, account] = [useNavigate(), useAccount()];
  const page = `/entities/${entity.id}`;
  const summary = `Confirm the qualifier “${entity.qualifier}”`;
  const write = useWrite<void, Written>(() => ['POST', `${page}/confirmation`, { summary }]);
  const onSuccess = (written: Written) => written.proposal && void navigate(pageOf(written));
  const confirm = (): void => {
    if (!write.isPending && !write.isSuccess) write.mutate(undefined, { onSuccess });
  };
  const reword = (): void => void navigate(`${page}/rename`);
  return (
    <Entry {...turn} keys={account ? { c: confirm, r: reword } : {}}>
      <SideOf side={entity} open={turn.current} />
      {turn.current && account && (
        <div className="row verdicts">
          <button aria-keyshortcuts="c" onClick={confirm}>
            Confirm “<bdi>{entity.qualifier}</bdi>”
          </button>
          <button aria-keyshortcuts="r" onClick={reword}>
            Reword…
          </button>
        </div>
      )}
      <Failure error={write.error} />
    </Entry>
  );
}

export function Qualifiers(): ReactElement {
  const query = usePages<Unconfirmed>('/duplicates/qualifiers', { limit: 20 });
  return (
    <Loaded query={query}>
      {({ pages }) => (
        <>
          <p role="status">
            {pages[0]!.total === 0
              ? 'No qualifier is waiting.'
              : `${counted(pages[0]!.total, 'qualifier')} that an import or a merge added to keep headings apart. Exported MARC leaves one out until it is confirmed.`}
          </p>
          <Worklist
            label="Provisional qualifiers"
            items={pages.flatMap(({ entities }) => entities)}
            keyOf={({ id }) => id}
            pages={query}
          >
            {(entity, turn) => <Qualified key={entity.id} entity={entity} {...turn} />}
          </Worklist>
          <More pages={query} />
        </>
      )}
    </Loaded>
  );
}
