import { diffArrays } from 'diff';
import type { ReactElement, ReactNode } from 'react';

/** Two texts that differ in more words than this are shown whole. */
const MOST_EDITS = 300;
/** A span of years and a subdivision's dash are one piece each. Some scripts have no spaces. */
const PIECE =
  /\d+(?:-\d+)?|--|[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}]|(?:(?![\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}])[\p{L}\p{M}])+|\s+|./gsu;

interface Props {
  before: string;
  after: string;
  /** The one cell to draw, for an entity that is all new or all gone. */
  only?: 'Before' | 'After' | undefined;
}

/** Two cells of a table, with the words that differ between them marked. */
export function ChangedWords({ before, after, only }: Props): ReactElement {
  const [old = [], now = []] = [before, after].map((text): string[] => text.match(PIECE) ?? []);
  const words = diffArrays(old, now, { maxEditLength: MOST_EDITS }) ?? [
    { value: old, removed: true, added: false },
    { value: now, removed: false, added: true },
  ];
  const side = (Mark: 'del' | 'ins'): ReactNode[] =>
    words.map(({ value, added, removed }, i) => {
      if (!added && !removed) return value.join('');
      return (Mark === 'ins') === added && <Mark key={i}>{value.join('')}</Mark>;
    });
  return (
    <>
      {only !== 'After' && <td dir="auto">{side('del')}</td>}
      {only !== 'Before' && <td dir="auto">{side('ins')}</td>}
    </>
  );
}
