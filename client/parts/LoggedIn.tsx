import { useState, type ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router';
import type { Account } from '../../server/accounts/answers.ts';
import type { Role } from '../../server/accounts/roles.ts';
import { useAccount, withParameters } from '../api.ts';
import { Loading } from './Status.tsx';

interface Props {
  /** The least that an account must be. */
  role?: Exclude<Role, 'cataloger'>;
  children: (account: Account) => ReactNode;
}

/** Sends a visitor to log in, and back here afterwards. A login that ends leaves the page as it is. */
export function LoggedIn({ role, children }: Props): ReactNode {
  const current = useAccount();
  const [first, setFirst] = useState(current);
  const { pathname, search } = useLocation();
  if (current && !first) setFirst(current);
  const account = first ?? current;
  if (account === undefined) return <Loading />;
  if (account && role && ![role, 'maintainer'].includes(account.role)) {
    return <p>This page is for {role}s. A maintainer can change your account’s role.</p>;
  }
  if (account) return children(account);
  return <Navigate replace to={withParameters('/login', { next: pathname + search })} />;
}
