import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Proposals } from '../../projections/answers/history.ts';
import { useSettings } from '../address.ts';
import { usePages } from '../api.ts';
import { Picker, type Choice } from '../parts/Picker.tsx';
import { Loaded, More, Title } from '../parts/Status.tsx';
import { ProposalLine } from './proposal.tsx';

const STATES: Choice[] = [
  ['', 'All'],
  ['open', 'Open'],
  ['approved', 'Approved'],
  ['declined', 'Declined'],
];

export default function ProposalsPage(): ReactElement {
  const [{ state, entity }, change] = useSettings();
  const pages = usePages<Proposals>('/proposals', { state, entity });
  const proposals = pages.data?.pages.flatMap((page) => page.proposals) ?? [];
  return (
    <>
      <Title>Proposals</Title>
      <h1>Proposals</h1>
      <p>Merges, and changes to protected or far-reaching headings, wait here for a reviewer.</p>
      <div className="controls">
        <Picker
          label="Show"
          value={state}
          choices={STATES}
          onChange={(to) => change({ state: to })}
        />
      </div>
      <Loaded query={pages}>{() => proposals.length === 0 && <p>There are none.</p>}</Loaded>
      <ol className="changes">
        {proposals.map((proposal) => (
          <li key={proposal.id}>
            <Link className="summary" to={`/proposals/${proposal.id}`} dir="auto">
              {proposal.summary}
            </Link>
            <ProposalLine proposal={proposal} />
          </li>
        ))}
      </ol>
      <More pages={pages} />
    </>
  );
}
