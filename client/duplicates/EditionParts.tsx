import { Fragment, type ReactElement } from 'react';
import type { Side } from '../../projections/answers/duplicates.ts';
import { normalize } from '../../rules/text/normalize.ts';

type Parts = NonNullable<Side['description']>;

/** The description of one of two editions, with the words that the other lacks marked. */
export function EditionParts(props: { parts: Parts; others: Parts | undefined }): ReactElement {
  const { parts, others = parts } = props;
  const marked = (label: string, text: string) => {
    const theirs = others.find((one) => one.label === label)?.text ?? '';
    const known = new Set(pieces(theirs).map(normalize));
    return pieces(text).map((piece, i) =>
      i % 2 === 0 || known.has(normalize(piece)) ? piece : <mark key={i}>{piece}</mark>,
    );
  };
  return (
    <dl className="edition-parts small">
      {parts.map(({ label, text }) => (
        <Fragment key={label}>
          <dt className="gloss">{label}</dt>
          <dd dir="auto">{marked(label, text)}</dd>
        </Fragment>
      ))}
    </dl>
  );
}

/** Every second piece is a word. */
const pieces = (text: string): string[] => text.split(/([\p{L}\p{M}\p{N}]+)/u);
