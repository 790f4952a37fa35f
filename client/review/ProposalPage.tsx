import { useState, type ReactElement } from 'react';
import { useParams } from 'react-router';
import type { Account } from '../../server/accounts/answers.ts';
import type { Proposal } from '../../projections/answers/history.ts';
import { useAccount, useCatalog, useWrite } from '../api.ts';
import { Failure, LoadedPage, Title } from '../parts/Status.tsx';
import { Discussion } from './Discussion.tsx';
import { DeclineForm, ProposalLine, ProposedChange } from './proposal.tsx';
import { SuppressButton, SuppressionNotice } from './Suppression.tsx';

function Deciding({
  proposal: { id, authors, authority },
  account,
}: {
  proposal: Proposal;
  account: Account;
}): ReactElement {
  const [declining, setDeclining] = useState(false);
  const approve = useWrite(() => ['POST', `/proposals/${id}/approve`]);
  const own = !authority && authors.includes(account.name);
  if (declining)
    return (
      <DeclineForm
        id={id}
        reason={authority && 'The catalog keeps its own heading'}
        onClose={() => setDeclining(false)}
      />
    );
  return (
    <div className="row verdicts">
      {(account.role === 'maintainer' || (account.role === 'reviewer' && !own)) && (
        <button className="primary" disabled={approve.isPending} onClick={() => approve.mutate()}>
          Approve
        </button>
      )}
      {(own || account.role !== 'cataloger') && (
        <button onClick={() => setDeclining(true)}>{own ? 'Withdraw' : 'Decline'}</button>
      )}
      <Failure error={approve.error} />
    </div>
  );
}

export default function ProposalPage(): ReactElement {
  const path = `/proposals/${useParams().id}`;
  const [query, account] = [useCatalog<Proposal>(path), useAccount()];
  return (
    <LoadedPage query={query}>
      {(proposal) => (
        <article>
          <Title>{proposal.summary}</Title>
          <h1 dir="auto">{proposal.summary}</h1>
          <ProposalLine proposal={proposal} />
          {proposal.suppression && (
            <SuppressionNotice id={proposal.id} suppression={proposal.suppression} />
          )}
          {proposal.outcome?.summary && (
            <p className="notice">
              Declined: <bdi>{proposal.outcome.summary}</bdi>
            </p>
          )}
          {proposal.state === 'open' && (
            <p className="notice">{proposal.reason} Nothing has changed yet.</p>
          )}
          {proposal.state === 'open' && account && (
            <Deciding proposal={proposal} account={account} />
          )}
          <ProposedChange id={proposal.id} />
          {!proposal.suppression && (
            <SuppressButton path={`/changes/${proposal.id}`} label="Suppress this proposal" />
          )}
          <section>
            <h2>Discussion</h2>
            <Discussion path={path} />
          </section>
        </article>
      )}
    </LoadedPage>
  );
}
