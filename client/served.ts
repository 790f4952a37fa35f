// Taking over from the page that the server wrote.
import type { QueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';
import { flushSync } from 'react-dom';
import { useLocation, useNavigate } from 'react-router';
import type { ServedAnswer } from '../server/http/pages/answers.ts';
import { withParameters } from './api.ts';
import { CATALOG_NAME } from './catalog-name.ts';

const servedPath = location.pathname;

/**
 * Seeds the query cache with the responses embedded in the page, so that the first render is
 * complete. They are in the catalog's own language, and are fetched again.
 */
export function takeAnswers(client: QueryClient): void {
  const script = document.getElementById('served-answers');
  const answers = JSON.parse(script?.textContent ?? '[]') as ServedAnswer[];
  script?.remove();
  for (const { path, counts, limit, paged, body } of answers) {
    if (paged) {
      const key = ['catalog', path, 'pages', { counts, limit, lang: '' }];
      client.setQueryData(key, { pages: [body], pageParams: [''] });
    } else {
      client.setQueryData(['catalog', path, withParameters(path, { counts })], body);
    }
  }
}

/** The server's title gives way to the app's. A page that has none yet, or is an error, keeps it. */
export function keepOneTitle(): void {
  const served = document.getElementById('served-title');
  if (!served) return;
  const settle = (): void => {
    const others = document.head.querySelectorAll('title:not(#served-title)').length;
    if (others > 0) served.remove();
    else if (!served.isConnected) {
      served.textContent = CATALOG_NAME;
      document.head.append(served);
    }
  };
  new MutationObserver(settle).observe(document.head, { childList: true });
}

/** Draws the app in one step, and keeps what the reader has begun to type. */
export function replaceServed(draw: () => void): void {
  const field = (): HTMLInputElement | null => document.querySelector('input[type=search]');
  const served = field();
  const typing = served === document.activeElement;
  flushSync(draw);
  const drawn = field();
  if (!served || !drawn) return;
  drawn.value = served.value || drawn.value;
  if (typing) drawn.focus();
}

/** What the head says of the first page is not true of the next. */
export function ServedHead(): null {
  const { pathname } = useLocation();
  useEffect(() => {
    if (pathname === servedPath) return;
    for (const tag of document.head.querySelectorAll('[data-served]')) tag.remove();
  }, [pathname]);
  return null;
}

/** A merged entity's redirect marks its fragment. The page is told, and the address is left clean. */
export function MergedArrival(): null {
  const { pathname, search, hash } = useLocation();
  const navigate = useNavigate();
  useEffect(() => {
    if (hash === '#merged') void navigate(pathname + search, { replace: true, state: 'merged' });
  }, [pathname, search, hash, navigate]);
  return null;
}
