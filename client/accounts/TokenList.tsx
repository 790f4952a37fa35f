import type { ReactElement } from 'react';
import type { Tokens } from '../../server/accounts/answers.ts';
import { useCatalog, useWrite } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure } from '../parts/Status.tsx';
import { moment } from '../format-time.ts';
import { Secret } from './Secret.tsx';

export function TokenList({ name }: { name: string }): ReactElement {
  const path = `/accounts/${encodeURIComponent(name)}/tokens`;
  const query = useCatalog<Tokens>(path);
  const make = useWrite<object, { token: string }>((body) => ['POST', path, body]);
  const revoke = useWrite((id: string) => ['DELETE', `${path}/${id}`]);
  return (
    <>
      <ul>
        {query.data?.tokens.map(({ id, label, at }) => (
          <li key={id} className="row">
            <bdi>{label ?? 'A token with no label'}</bdi>
            {at && <span className="gloss">made {moment(at)}</span>}
            <button className="plain" onClick={() => (make.reset(), revoke.mutate(id))}>
              Revoke
            </button>
          </li>
        ))}
      </ul>
      <form className="controls" onSubmit={(event) => make.mutate(fieldsOf(event))}>
        <Field name="label" label="What a new token is for" maxLength={100} />
        <button disabled={make.isPending}>Make a token</button>
      </form>
      <Secret label="Copy the token now. It is not shown again." value={make.data?.token} />
      <Failure error={query.error ?? make.error ?? revoke.error} />
    </>
  );
}
