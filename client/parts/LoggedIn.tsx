import { useState, type ReactNode } from 'react';
import { Navigate, useLocation } from 'react-router';
import type { Account } from '../../server/api-types.ts';
import { useAccount, withParameters } from '../api.ts';
import { Loading } from './Status.tsx';

/** Sends a visitor to log in, and back here afterwards. A login that ends leaves the page as it is. */
export function LoggedIn({ children }: { children: (account: Account) => ReactNode }): ReactNode {
  const current = useAccount();
  const [first, setFirst] = useState(current);
  const { pathname } = useLocation();
  if (current && !first) setFirst(current);
  const account = first ?? current;
  if (account === undefined) return <Loading />;
  if (account) return children(account);
  return <Navigate replace to={withParameters('/login', { next: pathname })} />;
}
