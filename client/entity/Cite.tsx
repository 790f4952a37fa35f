import type { ReactElement } from 'react';
import '../styles/cite.css';

const FORMATS = [
  ['ris', 'RIS'],
  ['bib', 'BibTeX'],
] as const;

/** A manifestation's citation, as files for a reference manager. */
export function Cite({ id, heading }: { id: string; heading: string }): ReactElement {
  return (
    <div className="gloss cite" role="group" aria-label={`Cite ${heading}`}>
      <span>Cite</span>
      <abbr className="unapi-id" title={id} hidden />
      {FORMATS.map(([extension, name]) => (
        <a key={extension} href={`/entities/${id}.${extension}`} download>
          {name}
        </a>
      ))}
    </div>
  );
}
