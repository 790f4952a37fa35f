import { useEffect, useRef } from 'react';
import { NavigationType, useLocation, useNavigationType } from 'react-router';

/**
 * Does for another page what a browser does on loading one: it starts from the top, and so do the
 * keyboard and a screen reader. A new sort or limit leaves the reader where they are.
 */
export function NavigationReset(): null {
  const { pathname } = useLocation();
  const going = useNavigationType();
  const shown = useRef(pathname);
  useEffect(() => {
    if (shown.current === pathname) return;
    shown.current = pathname;
    if (going === NavigationType.Push) window.scrollTo(0, 0);
    const main = document.querySelector('main')!;
    // If the page has already focused one of its own fields, the focus stays there.
    if (!main.contains(document.activeElement)) main.focus({ preventScroll: true });
  }, [pathname, going]);
  return null;
}
