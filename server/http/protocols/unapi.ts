// unAPI, by which Zotero gets the citation of each publication that a page names.
import { Router } from 'express';
import { entityPath } from '../../../formats/rdf/graph.ts';
import { problem, sendProblem } from '../context/problems.ts';
import { argumentsOf } from './form-request.ts';

const FORMATS = [
  { name: 'ris', type: 'application/x-research-info-systems', extension: 'ris' },
  { name: 'bibtex', type: 'application/x-bibtex', extension: 'bib' },
];

export const unapiRoutes = (): Router =>
  Router().get('/unapi', (request, response) => {
    const given = argumentsOf(request);
    const [id, wanted] = [given.get('id'), given.get('format')];
    if (id && !/^\w+$/.test(id)) return sendProblem(response, problem(404, 'There is no such id.'));
    if (id && wanted) {
      const format = FORMATS.find(({ name }) => name === wanted);
      if (format) return response.redirect(302, `${entityPath(id)}.${format.extension}`);
      return sendProblem(response, problem(406, 'The formats are ris and bibtex.'));
    }
    const formats = FORMATS.map(({ name, type }) => `<format name="${name}" type="${type}"/>`);
    response
      .status(id ? 300 : 200)
      .type('application/xml')
      .send(
        `<?xml version="1.0" encoding="UTF-8"?>\n<formats${id ? ` id="${id}"` : ''}>${formats.join('')}</formats>\n`,
      );
  });
