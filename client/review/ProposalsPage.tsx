import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Proposals } from '../../projections/answers/history.ts';
import { counted } from '../../rules/text/counted.ts';
import type { ProposalDecisions } from '../../server/writer/answers.ts';
import { useSettings } from '../address.ts';
import { useIsReviewer, usePages, useWrite } from '../api.ts';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { Failure, Loaded, More, Title } from '../parts/Status.tsx';
import { useTicks } from '../parts/use-ticks.tsx';
import AuthorityCheck from './AuthorityCheck.tsx';
import { ProposalLine } from './proposal.tsx';

const STATES: Choice[] = [
  ['', 'All'],
  ['open', 'Open'],
  ['approved', 'Approved'],
  ['declined', 'Declined'],
];

const ORIGINS: Choice[] = [
  ['', 'Anyone'],
  ['false', 'People'],
  ['true', 'Authority records'],
];

/** As many as one request decides. */
const MOST_TICKED = 200;

export default function ProposalsPage(): ReactElement {
  const [{ state, entity, authority, batch }, change] = useSettings();
  const reviewer = useIsReviewer();
  const pages = usePages<Proposals>('/proposals', { state, entity, authority, batch, limit: 100 });
  const proposals = pages.data?.pages.flatMap((page) => page.proposals) ?? [];
  const open = reviewer ? proposals.filter((one) => one.state === 'open').map(({ id }) => id) : [];
  const ticks = useTicks(open);
  const ticked = ticks.ticked.slice(0, MOST_TICKED);
  const decide = useWrite<string, ProposalDecisions>((decision) => [
    'POST',
    '/proposal-decisions',
    // The oldest go first, as they would have if they had been decided when they came.
    { proposals: ticked.toReversed(), decision },
  ]);
  const { decided, refused = [] } = decide.data ?? {};
  const verdict = (decision: string, label: string): ReactElement => (
    <button
      disabled={ticked.length === 0 || decide.isPending}
      onClick={() => decide.mutate(decision)}
    >
      {label} {ticked.length > 0 && `the ${ticked.length} `}ticked
    </button>
  );
  return (
    <>
      <Title>Proposals</Title>
      <h1>Proposals</h1>
      <p>
        Merges, large edits, and changes to protected or far-reaching headings wait here for a
        reviewer. So does a heading that its authority has changed: if that is declined, the catalog
        keeps its own, and is not asked again.
      </p>
      <div className="controls">
        <Picker
          label="Show"
          value={state}
          choices={STATES}
          onChange={(to) => change({ state: to })}
        />
        <Picker
          label="From"
          value={authority}
          choices={ORIGINS}
          onChange={(to) => change({ authority: to, batch: undefined })}
        />
        {reviewer && <AuthorityCheck />}
      </div>
      {open.length > 0 && (
        <div className="row verdicts pinned">
          <button className="plain" onClick={() => ticks.set(open, ticked.length === 0)}>
            {ticked.length === 0 ? 'Tick all shown' : 'Untick all'}
          </button>
          {verdict('approve', 'Approve')}
          {verdict('decline', 'Decline')}
        </div>
      )}
      <p role="status">
        {decide.isPending && 'Working…'}
        {decided && `${counted(decided.length, 'proposal')} ${decide.variables}d.`}
        {refused.length > 0 && ` ${refused.length} could not be, for the reasons below.`}
      </p>
      <Failure error={decide.error} />
      <Loaded query={pages}>{() => proposals.length === 0 && <p>There are none.</p>}</Loaded>
      <ol className="changes">
        {proposals.map((proposal) => (
          <li key={proposal.id}>
            {open.includes(proposal.id) && ticks.box(proposal.id, proposal.summary)}
            <Link className="summary" to={`/proposals/${proposal.id}`} dir="auto">
              {proposal.summary}
            </Link>
            <ProposalLine proposal={proposal} />
            {refused.map(
              ({ proposal: id, detail }) =>
                id === proposal.id && (
                  <p key={id} className="notice">
                    {detail}
                  </p>
                ),
            )}
          </li>
        ))}
      </ol>
      <More pages={pages} />
    </>
  );
}
