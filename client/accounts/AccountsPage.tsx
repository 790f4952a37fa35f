import { useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import type { AccountList } from '../../server/accounts/answers.ts';
import type { Role } from '../../server/accounts/roles.ts';
import { usePages, useWrite, withParameters } from '../api.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Picker } from '../parts/Picker.tsx';
import { Failure, Loaded, More, Title } from '../parts/Status.tsx';
import { Secret } from './Secret.tsx';
import { TokenList } from './TokenList.tsx';

const ROLES: [Role, string][] = [
  ['cataloger', 'Cataloger'],
  ['reviewer', 'Reviewer'],
  ['maintainer', 'Maintainer'],
];
const LINK = 'Send them this link. It sets their password, once, within 7 days.';

function Invitation(): ReactElement {
  const [role, setRole] = useState('cataloger');
  const invite = useWrite<object, { link: string }>((body) => ['POST', '/accounts', body]);
  return (
    <>
      <form className="controls" onSubmit={(event) => invite.mutate({ ...fieldsOf(event), role })}>
        <Field name="name" label="Name of a new account" required autoComplete="off" />
        <Picker label="Invite as" value={role} choices={ROLES} onChange={setRole} />
        <button className="primary" disabled={invite.isPending}>
          Invite
        </button>
      </form>
      <Failure error={invite.error} />
      <Secret label={LINK} value={invite.data?.link} />
    </>
  );
}

function Managed({
  account,
  own,
}: {
  account: AccountList['accounts'][number];
  own: boolean;
}): ReactElement {
  const { name, role, blocked, hasPassword } = account;
  const path = `/accounts/${encodeURIComponent(name)}`;
  const change = useWrite((body: object) => ['PATCH', path, body]);
  const reset = useWrite<void, { link: string }>(() => ['POST', `${path}/link`]);
  const [open, setOpen] = useState(false);
  return (
    <li>
      <Disclosure open={open} onToggle={() => setOpen(!open)}>
        <bdi>{name}</bdi>{' '}
        <span className="gloss">
          {[role, blocked && 'blocked', !hasPassword && 'no password yet']
            .filter(Boolean)
            .join(' · ')}
        </span>
      </Disclosure>
      {open && (
        <div className="card">
          <div className="controls">
            {!own && (
              <Picker
                label="Role"
                value={role}
                choices={ROLES}
                onChange={(to) => change.mutate({ role: to })}
              />
            )}
            {!own && (
              <button onClick={() => change.mutate({ blocked: !blocked })}>
                {blocked ? 'Unblock' : 'Block'}
              </button>
            )}
            <button onClick={() => reset.mutate()}>Make a password link</button>
            <Link to={withParameters('/history', { author: name })}>Their changes</Link>
          </div>
          <Failure error={change.error ?? reset.error} />
          <Secret label={LINK} value={reset.data?.link} />
          <TokenList name={name} />
        </div>
      )}
    </li>
  );
}

function Roster({ self }: { self: string }): ReactElement {
  const pages = usePages<AccountList>('/accounts');
  return (
    <>
      <Invitation />
      <Loaded query={pages}>
        {(data) => (
          <ul className="changes">
            {data.pages
              .flatMap((page) => page.accounts)
              .map((account) => (
                <Managed key={account.name} account={account} own={account.name === self} />
              ))}
          </ul>
        )}
      </Loaded>
      <More pages={pages} />
    </>
  );
}

export default function AccountsPage(): ReactElement {
  return (
    <>
      <Title>Accounts</Title>
      <h1>Accounts</h1>
      <LoggedIn role="maintainer">{({ name }) => <Roster self={name} />}</LoggedIn>
    </>
  );
}
