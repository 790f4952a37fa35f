import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useWrite, withParameters } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Failure, Title } from '../parts/Status.tsx';
import { TokenList } from './TokenList.tsx';

function PasswordForm(): ReactElement {
  const change = useWrite((body: object) => ['PUT', '/session/password', body]);
  return (
    <form
      className="narrow"
      onSubmit={(event) => {
        const form = event.currentTarget;
        change.mutate(fieldsOf(event), { onSuccess: () => form.reset() });
      }}
    >
      <Field
        label="Present password"
        name="current"
        type="password"
        autoComplete="current-password"
        required
      />
      <Field
        label="New password"
        name="password"
        type="password"
        autoComplete="new-password"
        minLength={8}
        required
      />
      <Failure error={change.error} />
      <p role="status">
        {change.isSuccess && 'Your password is changed, and your other logins have ended.'}
      </p>
      <button disabled={change.isPending}>Change password</button>
    </form>
  );
}

export default function AccountPage(): ReactElement {
  return (
    <LoggedIn>
      {({ name, role }) => (
        <>
          <Title>Your account</Title>
          <p className="kind">{role}</p>
          <h1 dir="auto">{name}</h1>
          <nav className="row small" aria-label="Related">
            <Link to={withParameters('/history', { author: name })}>Your changes</Link>
            {role === 'maintainer' && <Link to="/accounts">Manage accounts</Link>}
            {role === 'maintainer' && <Link to="/sources">Outside catalogs</Link>}
            {role === 'maintainer' && <Link to="/private-fields">Private fields</Link>}
            {role === 'maintainer' && <Link to="/suppressions">Suppressed text</Link>}
          </nav>
          <section>
            <h2>Password</h2>
            <PasswordForm />
          </section>
          <section>
            <h2>API tokens</h2>
            <p>A script that has a token can do all that you can.</p>
            <TokenList name={name} />
          </section>
        </>
      )}
    </LoggedIn>
  );
}
