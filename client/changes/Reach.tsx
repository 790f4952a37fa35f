import type { ReactElement } from 'react';
import type { ChangePreview } from '../../server/writer/answers.ts';
import { ChangedWords } from '../parts/ChangedWords.tsx';
import { counted } from '../../rules/text/counted.ts';

/** How far a change of heading goes, with some of the headings before and after. */
export function Reach({
  preview,
  own,
}: {
  preview: ChangePreview;
  own?: boolean;
}): ReactElement | null {
  const { reach, links, samples, differences } = preview;
  const renamed = own ? differences.filter(({ before, after }) => before !== after) : [];
  const rows = [...renamed, ...samples];
  if (rows.length + links === 0) return null;
  return (
    <>
      <p>
        This changes {reach > 0 ? counted(reach, 'other heading') : 'no other heading'}, and shows
        in {counted(links, 'linked description')}.
      </p>
      {rows.length > 0 && (
        <table className="difference samples">
          <thead>
            <tr>
              <th scope="col">Before</th>
              <th scope="col">After</th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ id, before, after }) => (
              <tr key={id}>
                <ChangedWords before={before ?? ''} after={after ?? ''} />
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {reach > samples.length && (
        <p className="gloss">And {(reach - samples.length).toLocaleString('en')} more.</p>
      )}
    </>
  );
}
