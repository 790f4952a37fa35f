import type { ReactElement } from 'react';

/** Tells a reader that a version lacks something of the work (Yee 2.1.1). */
export function Warnings({ terms = [] }: { terms?: string[] | undefined }): ReactElement | null {
  if (terms.length === 0) return null;
  return <strong className="warning">Altered from the original: {terms.join('; ')}</strong>;
}
