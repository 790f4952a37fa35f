import { useEffect, useRef, type ReactElement } from 'react';
import { flushSync } from 'react-dom';

interface Props {
  label: string;
  text: string;
  onNear: () => void;
  onFocus: () => void;
}

/**
 * Stands in for a text field far down a long list, until someone scrolls near it or comes to it.
 * Every Slate editor on a page hears every key, so hundreds of them make typing slow.
 */
export function DistantField({ label, text, onNear, onFocus }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && onNear(),
      { rootMargin: '50%' },
    );
    observer.observe(input.current!);
    return () => observer.disconnect();
  }, [onNear]);
  return (
    <input
      ref={input}
      data-field
      dir="auto"
      readOnly
      aria-label={label}
      value={text}
      onFocus={() => flushSync(onFocus)}
    />
  );
}
