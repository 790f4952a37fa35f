// What imports have joined, and undoing one join.
import { joinSchema } from '../../../events/schemas/requests.ts';
import { joins } from '../../../projections/answers/joins.ts';
import { formsTakenFor, joinsOf } from '../../../projections/queries/joins.ts';
import { visibilityOf } from '../../../projections/queries/visibility.ts';
import { sourceRecords } from '../../catalog/source-records.ts';
import type { Services } from '../context/services.ts';
import { CHANGE, submitChange } from './change-requests.ts';
import { language } from './inputs.ts';
import { route, type Route } from './route.ts';

export function joinRoutes(services: Services): Route[] {
  return [
    route('GET /entities/:id/joins', {
      id: 'listJoins',
      summary: 'What imports joined to a manifestation or a name, and why',
      query: language,
      answer: joins,
      async run({ params: { id }, query, read }) {
        const notes = services.read((reader) => reader.recordsOf(id).filter(({ kind }) => !kind));
        const records = await sourceRecords(services.store, notes);
        return read((reader) => {
          const entity = reader.required(id);
          return {
            joins: joinsOf(reader, entity, records.map(visibilityOf(reader).recordInPlace)),
            forms: formsTakenFor(reader, entity.id),
          };
        }, query.lang);
      },
    }),
    route('POST /entities/:id/joins/undo', {
      ...CHANGE,
      id: 'undoJoin',
      summary: 'Undo one of the joins that are listed for a manifestation',
      body: joinSchema,
      run: (call) =>
        submitChange(services, call, { action: 'undo-join', entity: call.params.id, ...call.body }),
    }),
  ];
}
