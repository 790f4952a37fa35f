import { useQueryClient } from '@tanstack/react-query';
import { Suspense, type ReactElement } from 'react';
import { Link, NavLink, Outlet, useLocation } from 'react-router';
import type { Notifications } from '../../projections/answers/history.ts';
import { send, useAccount, useCatalog, withParameters } from '../api.ts';
import { CATALOG_NAME } from '../catalog-name.ts';
import { clearSelection } from '../selection.ts';
import { SearchBox } from './SearchBox.tsx';
import { LanguagePicker } from './LanguagePicker.tsx';
import { NavigationReset } from './NavigationReset.tsx';
import { SelectionBar } from './Selecting.tsx';
import { Loading } from './Status.tsx';

function AccountLinks(): ReactElement | null {
  const account = useAccount();
  const client = useQueryClient();
  const { pathname, search } = useLocation();
  if (account === undefined) return null;
  if (!account) {
    const next = ['/login', '/welcome'].includes(pathname) ? undefined : pathname + search;
    return <Link to={withParameters('/login', { next })}>Log in</Link>;
  }
  const logOut = async (): Promise<void> => {
    await send('DELETE', '/session');
    clearSelection();
    await client.invalidateQueries({ queryKey: ['session'] });
    // What was read with the login may be private.
    await client.resetQueries({ queryKey: ['catalog'] });
  };
  return (
    <span className="account">
      <Link to="/account" dir="auto">
        {account.name}
      </Link>
      <button className="plain" onClick={() => void logOut()}>
        Log out
      </button>
    </span>
  );
}

function NotificationsLink(): ReactElement {
  const { unread = 0 } = useCatalog<Notifications>('/notifications', { limit: 1 }).data ?? {};
  return (
    <NavLink to="/notifications">
      Notifications{unread > 0 && <b className="unread"> {unread.toLocaleString('en')}</b>}
    </NavLink>
  );
}

/** These pages have a large search box of their own. */
const OWN_SEARCH = ['/', '/search'];

export function Layout(): ReactElement {
  const account = useAccount();
  const { pathname } = useLocation();

  return (
    <>
      <a className="skip" href="#content">
        Skip to content
      </a>
      <header className="masthead">
        <Link className="wordmark" to="/" dir="auto">
          {CATALOG_NAME}
        </Link>
        <nav aria-label="Main">
          <NavLink to="/search">Search</NavLink>
          <NavLink to="/browse">Browse</NavLink>
          <NavLink to="/history">History</NavLink>
        </nav>
        {!OWN_SEARCH.includes(pathname) && <SearchBox key={pathname} compact />}
        <div className="personal">
          <LanguagePicker />
          <AccountLinks />
        </div>
        {account && (
          <nav className="desk" aria-label="Cataloging">
            <NavLink to="/new" accessKey="n">
              Add
            </NavLink>
            <NavLink to="/drafts">Drafts</NavLink>
            <NavLink to="/bulk-edit">Bulk edit</NavLink>
            <NotificationsLink />
            <NavLink to="/watchlist">Watchlist</NavLink>
            <NavLink to="/duplicates">Duplicates</NavLink>
            {account.role !== 'cataloger' && <NavLink to="/review">Review</NavLink>}
            {account.role === 'maintainer' && <NavLink to="/import">Import</NavLink>}
          </nav>
        )}
      </header>
      <main id="content" tabIndex={-1}>
        <Suspense fallback={<Loading />}>
          <Outlet key={pathname} />
        </Suspense>
      </main>
      {account && <SelectionBar />}
      <NavigationReset />
    </>
  );
}
