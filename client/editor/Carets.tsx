import { useRemoteCursorOverlayPositions } from '@slate-yjs/react';
import type { ReactElement, RefObject } from 'react';
import { useSlate } from 'slate-react';
import type { Presence } from './connection.ts';

/** The others' carets and selections in one field, drawn over it. */
export function Carets({
  container,
}: {
  container: RefObject<HTMLDivElement | null>;
}): ReactElement[] {
  // A caret moves with the text before it, though its owner sends nothing new.
  useSlate();
  const containerRef = container as RefObject<HTMLDivElement>;
  const [cursors] = useRemoteCursorOverlayPositions<Presence>({ containerRef });
  return cursors.flatMap(({ clientId, range, data, caretPosition, selectionRects }) =>
    range && caretPosition ? (
      <div key={clientId} className={`colour-${Number(data?.colour)}`} aria-hidden>
        {selectionRects.map((rectangle, i) => (
          <div key={i} className="selection" style={rectangle} />
        ))}
        <div className="caret" style={caretPosition}>
          <span>{typeof data?.name === 'string' && data.name}</span>
        </div>
      </div>
    ) : (
      []
    ),
  );
}
