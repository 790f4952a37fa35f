import { useMutation, useQueryClient, type UseMutationResult } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useNavigate } from 'react-router';
import type { Session } from '../../server/accounts/answers.ts';
import { useSettings } from '../address.ts';
import { send } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure, Title } from '../parts/Status.tsx';

/** Posts to a route that starts a session, and then goes on to one of our own pages. */
export function useLogin(path: string, next = '/'): UseMutationResult<Session, Error, object> {
  const [client, navigate] = [useQueryClient(), useNavigate()];
  return useMutation({
    mutationFn: (body: object) => send<Session>('POST', path, body),
    onSuccess: (session) => {
      client.setQueryData(['session'], session);
      void client.invalidateQueries({ queryKey: ['catalog'] });
      void navigate(/^\/\w/.test(next) ? next : '/', { replace: true });
    },
  });
}

export function LoginPage(): ReactElement {
  const [{ next }] = useSettings();
  const login = useLogin('/session', next);
  return (
    <form className="narrow" onSubmit={(event) => login.mutate(fieldsOf(event))}>
      <Title>Log in</Title>
      <h1>Log in</h1>
      <p>Anyone may read the catalog. To edit it, ask a maintainer for an account.</p>
      <Field label="Name" name="name" autoComplete="username" required autoFocus />
      <Field
        label="Password"
        name="password"
        type="password"
        autoComplete="current-password"
        required
      />
      <Failure error={login.error} />
      <button className="primary" disabled={login.isPending}>
        Log in
      </button>
    </form>
  );
}
