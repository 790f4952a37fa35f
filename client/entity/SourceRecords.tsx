import type { ReactElement } from 'react';
import type { SourceRecords as Answer } from '../../server/catalog/answers.ts';
import { useToggles } from '../address.ts';
import { useCatalog } from '../api.ts';
import { Disclosure } from '../parts/Disclosure.tsx';

type Imported = Answer['records'][number];

/** Says which of a field's subfields a visitor is not shown, if not the whole field. */
function PrivateMark({ record, place }: { record: Imported; place: number }): ReactElement | null {
  const [part, field] = [
    record.private?.find((one) => one.field === place),
    record.marc.fields[place],
  ];
  if (!part || !field) return null;
  const codes =
    'subfields' in field ? part.subfields?.map((at) => `$${field.subfields[at]![0]}`) : undefined;
  return <span className="kind">private {[...new Set(codes)].join(' ')}</span>;
}

function Marc({ record }: { record: Imported }): ReactElement {
  const { marc } = record;
  return (
    <table className="marc">
      <tbody>
        {[{ tag: 'LDR', value: marc.leader }, ...marc.fields].map((field, i) => (
          <tr key={i}>
            <th scope="row">{field.tag}</th>
            <td>{'indicators' in field && field.indicators.replaceAll(' ', '#')}</td>
            <td>
              {'value' in field
                ? field.value
                : field.subfields.map(([code, value], j) => (
                    <span key={j}>
                      <b>${code}</b> <bdi>{value}</bdi>{' '}
                    </span>
                  ))}
              <PrivateMark record={record} place={i - 1} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What a record was matched with, by its leader/06. */
const placedWith = ({ leader }: Imported['marc']): string =>
  leader[6] === 'z'
    ? 'this entity'
    : /[uvxy]/.test(leader.charAt(6))
      ? 'its publication'
      : 'its work';

/** The records that an entity was imported from, as they came. */
export function SourceRecords({ id }: { id: string }): ReactElement[] | undefined {
  const [toggled, toggle] = useToggles('arrays');
  return useCatalog<Answer>(`/entities/${id}/records`).data?.records.map((record, i) => (
    <section key={i}>
      <h2>
        <Disclosure open={toggled('marc')} onToggle={() => toggle('marc')}>
          Imported MARC record{' '}
          <bdi className="gloss">
            {[record.source, record.controlNumber].filter(Boolean).join(' · ')}
          </bdi>
        </Disclosure>
      </h2>
      {toggled('marc') && (
        <>
          <p className="gloss">
            It was put with {placedWith(record.marc)} by {record.reason}.
          </p>
          <Marc record={record} />
        </>
      )}
    </section>
  ));
}
