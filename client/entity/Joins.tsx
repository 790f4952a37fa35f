import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Join, Joins as Answer } from '../../projections/answers/joins.ts';
import { counted } from '../../rules/text/counted.ts';
import type { Written } from '../../server/writer/answers.ts';
import { useToggles } from '../address.ts';
import { useAccount, useCatalog, useWrite } from '../api.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { EntityLink } from '../parts/EntityLink.tsx';
import { Failure } from '../parts/Status.tsx';

function recordName({ controlNumber, source }: Join): string {
  const record = controlNumber === null ? 'a record' : `record ${controlNumber}`;
  return source ? `${record} from ${source}` : record;
}

/** What undoing a join does. It is the change's summary too. */
function undoing(join: Join): string {
  return {
    edition: `Make ${recordName(join)} an edition of its own`,
    work: 'Make this edition a work of its own',
    expression: 'Give this edition an expression of its own',
    name: `Keep “${join.form}” in ${recordName(join)} apart from “${join.to.heading}”`,
  }[join.kind];
}

function Sentence({ join }: { join: Join }): ReactElement {
  const { kind, to, form, reason } = join;
  const record = <bdi>{recordName(join)}</bdi>;
  const why = (
    <>
      , by <bdi>{reason}</bdi>.
    </>
  );
  if (kind === 'edition')
    return (
      <>
        The import joined {record} to this edition
        {why}
      </>
    );
  if (kind !== 'name')
    return (
      <>
        It shares the {kind} <EntityLink to={to} /> with other editions{why}
      </>
    );
  return (
    <>
      The name “<bdi>{form}</bdi>” in {record} was taken for <EntityLink to={to} />
      {why}
    </>
  );
}

function Outcome({ written: { change, proposal } }: { written: Written }): ReactElement {
  return change ? (
    <>
      The join is undone. <Link to={`/changes/${change}`}>See the change, or revert it</Link>
    </>
  ) : (
    <>
      Undoing it needs a reviewer’s approval.{' '}
      <Link to={`/proposals/${proposal}`}>See the proposal</Link>
    </>
  );
}

/** What imports joined to an edition or a name, and why. */
export function Joins({ id }: { id: string }): ReactElement | null {
  const [toggled, toggle] = useToggles('arrays');
  const account = useAccount();
  const { joins = [], forms = [] } = useCatalog<Answer>(`/entities/${id}/joins`).data ?? {};
  const undo = useWrite<Join, Written>((join) => [
    'POST',
    `/entities/${id}/joins/undo`,
    { kind: join.kind, record: join.record, field: join.field, summary: undoing(join) },
  ]);
  const total = joins.length + forms.length;
  if (total === 0 && !undo.data) return null;
  // Catalogers check an edition's joins, and readers seldom want them.
  const open = (!!account && forms.length === 0) !== toggled('joins');
  return (
    <section className="joins">
      <h2>
        <Disclosure open={open} onToggle={() => toggle('joins')}>
          {forms.length > 0 ? 'Forms taken for this name' : 'Joined on import'}{' '}
          <span className="gloss">{total}</span>
        </Disclosure>
      </h2>
      {open && (
        <ul>
          {joins.map((join) => (
            <li key={[join.kind, join.record, join.field].join()}>
              <span>
                <Sentence join={join} />
              </span>
              {account && (
                <button
                  title={undoing(join)}
                  disabled={undo.isPending}
                  onClick={() => undo.mutate(join)}
                >
                  Undo<span className="unseen">: {undoing(join)}</span>
                </button>
              )}
            </li>
          ))}
          {forms.map(({ form, records, example }) => (
            <li key={form}>
              <span>
                “<bdi>{form}</bdi>”, in {counted(records, 'record')}
                {records > 1 ? ', such as that of ' : ', that of '}
                <EntityLink to={example} />
              </span>
            </li>
          ))}
        </ul>
      )}
      <Failure error={undo.error} />
      <p role="status">{undo.data && <Outcome written={undo.data} />}</p>
    </section>
  );
}
