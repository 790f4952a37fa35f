import { diffWordsWithSpace } from 'diff';
import type { ReactElement, ReactNode } from 'react';

/** Two texts that differ in more words than this are shown whole. */
const MOST_EDITS = 300;

/** Two cells of a table, with the words that differ between them marked. */
export function ChangedWords({ before, after }: { before: string; after: string }): ReactElement {
  const words = diffWordsWithSpace(before, after, { maxEditLength: MOST_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  const side = (Mark: 'del' | 'ins'): ReactNode[] =>
    words.map(({ value, added, removed }, i) => {
      if (!added && !removed) return value;
      return (Mark === 'ins') === added && <Mark key={i}>{value}</Mark>;
    });
  return (
    <>
      <td dir="auto">{side('del')}</td>
      <td dir="auto">{side('ins')}</td>
    </>
  );
}
