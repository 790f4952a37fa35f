// A manifestation's citation, as a file for a reference manager.
import { Router } from 'express';
import { Refusal } from '../../../events/refusal.ts';
import { toBibtex } from '../../../formats/citations/bibtex.ts';
import { citationOf } from '../../../formats/citations/citation.ts';
import { toRis } from '../../../formats/citations/ris.ts';
import { missingEntity } from '../../../projections/queries/reader.ts';
import { typeLabel } from '../../../rules/entity.ts';
import { recordsOfManifestation } from '../../catalog/export/records.ts';
import { reachedAt } from '../context/origin.ts';
import type { Services } from '../context/services.ts';

const FORMATS = [
  { extension: 'ris', mediaType: 'application/x-research-info-systems', write: toRis },
  { extension: 'bib', mediaType: 'application/x-bibtex', write: toBibtex },
];

export function citationRoutes(services: Services): Router {
  const router = Router();
  for (const { extension, mediaType, write } of FORMATS) {
    router.get<{ id: string }>(`/entities/:id.${extension}`, async (request, response) => {
      const { id, type } = services.read((reader) => reader.required(request.params.id));
      if (type !== 'manifestation') {
        throw new Refusal(
          'not-found',
          `This ${typeLabel(type)} has no citation. Only a manifestation, one publication, can be cited.`,
        );
      }
      // Where several were merged, the survivor's own record comes first.
      const [record = missingEntity()] = await recordsOfManifestation(services, id);
      const citation = citationOf(record, id, reachedAt(services, request, `/entities/${id}`).href);
      response
        .attachment(`${citation.key}.${extension}`)
        .set({ 'Content-Type': `${mediaType}; charset=utf-8`, 'Cache-Control': 'no-cache' })
        .send(write(citation));
    });
  }
  return router;
}
