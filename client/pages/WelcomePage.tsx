import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useLocation } from 'react-router';
import { send } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure, Loaded, Title } from '../parts/Status.tsx';
import { useLogin } from './LoginPage.tsx';

export function WelcomePage(): ReactElement {
  const secret = useLocation().hash.slice(1);
  const login = useLogin('/welcome');
  const link = useQuery({
    queryKey: ['welcome', secret],
    queryFn: () => send<{ name?: string }>('POST', '/welcome/check', { secret }),
    staleTime: Infinity,
  });
  return (
    <form className="narrow" onSubmit={(event) => login.mutate({ ...fieldsOf(event), secret })}>
      <Title>Welcome</Title>
      <h1>Welcome</h1>
      <Loaded query={link}>
        {({ name }) => (
          <>
            <p>
              {name
                ? 'Choose a password of at least 8 characters.'
                : 'Create the first maintainer. The name will stand beside your changes in the history. The password needs at least 8 characters.'}
            </p>
            <Field
              label="Name"
              name="name"
              autoComplete="username"
              defaultValue={name}
              readOnly={name !== undefined}
              required
            />
            <Field
              label="Password"
              name="password"
              type="password"
              autoComplete="new-password"
              minLength={8}
              required
            />
            <Failure error={login.error} />
            <button className="primary" disabled={login.isPending}>
              {name ? 'Set password' : 'Create account'}
            </button>
          </>
        )}
      </Loaded>
    </form>
  );
}
