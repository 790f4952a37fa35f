import { useState, type ReactElement } from 'react';
import { withParameters, type Parameters } from '../api.ts';
import '../styles/export.css';
import { Disclosure } from './Disclosure.tsx';

const MARC = [
  ['marc', 'MARC 21'],
  ['marcxml', 'MARCXML'],
  ['mrk', 'MarcEdit'],
  ['marcjson', 'MARC-in-JSON'],
] as const;

const RDF = [
  ['turtle', 'Turtle'],
  ['jsonld', 'JSON-LD'],
] as const;

const KINDS: [label: string, formats: readonly (readonly [string, string])[], more: Parameters][] =
  [
    ['Bibliographic records', [...MARC, ['csv', 'Spreadsheet (CSV)']], {}],
    ['Authority records', MARC, { authorities: 'true' }],
    ['Imported holdings records', MARC, { holdings: 'true' }],
    ['Linked data', RDF, {}],
  ];

interface Props {
  label?: string;
  /** Those of /api/export that say what it covers. With none, it is the whole catalog. */
  parameters?: Parameters;
}

export function ExportLinks({ label = 'Export', parameters }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <div className="small export">
      <Disclosure open={open} onToggle={() => setOpen(!open)}>
        {label}
      </Disclosure>
      {open &&
        KINDS.map(([kind, formats, more]) => (
          <p className="row" key={kind} role="group" aria-label={kind}>
            <span>{kind}</span>
            {formats.map(([format, name]) => (
              <a
                key={format}
                href={withParameters('/api/export', { format, ...parameters, ...more })}
                download
              >
                {name}
              </a>
            ))}
          </p>
        ))}
      {open && (
        <p className="gloss">
          MARC 21 leaves out any record past 99,999 bytes. The other forms hold them all.
        </p>
      )}
    </div>
  );
}
