// The parts of a proposal that its own page, the list and the review queue share.
import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { ChangePreview } from '../../server/writer/answers.ts';
import type { Proposal, ProposalAnswer } from '../../projections/answers/history.ts';
import { useAccount, useCatalog, useWrite } from '../api.ts';
import { BulkOutcome } from '../changes/BulkOutcome.tsx';
import { Deletions } from '../changes/Deletions.tsx';
import { Reach } from '../changes/Reach.tsx';
import { CollisionCounts } from '../headings/Collisions.tsx';
import { Gains } from '../headings/Gains.tsx';
import { counted } from '../../rules/text/counted.ts';
import { Credit, Named } from '../history/ChangeList.tsx';
import { Differences } from '../history/Differences.tsx';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure, Loaded } from '../parts/Status.tsx';

const ACTIONS: Partial<Record<Proposal['action'], string>> = {
  confirm: 'confirmation',
  separate: 'separation',
  'undo-join': 'undoing of a join',
  degress: 'edit',
  delete: 'deletion',
  replace: 'replacement',
  'bulk-edit': 'bulk edit',
  'bulk-merge': 'merges',
};

function leadOf(action: Proposal['action'], place: number): string | undefined {
  if (action === 'merge' || action === 'bulk-merge') return place % 2 ? 'into' : undefined;
  return place === 0 ? undefined : place === 1 ? 'by' : 'and';
}

export function ProposalLine({ proposal }: { proposal: Proposal }): ReactElement {
  const { action, state, outcome, entities, authority } = proposal;
  return (
    <>
      <p className="gloss">
        <span className="kind">
          {authority ? 'from an authority record' : `proposed ${ACTIONS[action] ?? action}`}
        </span>{' '}
        <Credit {...proposal} /> ·{' '}
        {outcome?.change ? <Link to={`/changes/${outcome.change}`}>{state}</Link> : state}
        {outcome && (
          <>
            {' '}
            by <bdi>{outcome.by}</bdi>
          </>
        )}
        {authority && ` · reaches ${counted(authority.reach, 'other description')}`}
      </p>
      {entities.map((one, i) => (
        <Named key={i} one={one} lead={leadOf(action, i)} />
      ))}
    </>
  );
}

/** What approving would do to the catalog as it stands now. Failing that, what was proposed. */
export function ProposedChange({ id }: { id: string }): ReactElement {
  const proposal = useCatalog<ProposalAnswer>(`/proposals/${id}`);
  const live = useAccount() && proposal.data?.state === 'open';
  const { data: preview, error } = useCatalog<ChangePreview>(
    live ? `/proposals/${id}/preview` : undefined,
  );
  if (!live || error || !preview) {
    return (
      <>
        <Failure error={error} />
        <Loaded query={proposal}>{({ differences }) => <Differences all={differences} />}</Loaded>
      </>
    );
  }
  return (
    <>
      <BulkOutcome preview={preview} />
      <Deletions preview={preview} />
      <Differences all={preview.differences} />
      <Reach preview={preview} />
      <Gains preview={preview} />
      <CollisionCounts preview={preview} />
    </>
  );
}

export function DeclineForm({
  id,
  reason,
  onClose,
  onDone = onClose,
}: {
  reason?: string | undefined;
  id: string;
  onClose: () => void;
  onDone?: () => void;
}): ReactElement {
  const decline = useWrite((body: object) => ['POST', `/proposals/${id}/decline`, body]);
  return (
    <form
      className="card narrow"
      onSubmit={(event) => void decline.mutateAsync(fieldsOf(event)).then(onDone, () => undefined)}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <Field
        name="summary"
        label="Reason"
        defaultValue={reason}
        onFocus={({ target }) => target.select()}
        required
        autoFocus
      />
      <Failure error={decline.error} />
      <div className="row">
        <button className="primary" disabled={decline.isPending}>
          Decline it
        </button>
        <button type="button" className="plain" onClick={onClose}>
          Cancel
        </button>
      </div>
    </form>
  );
}
