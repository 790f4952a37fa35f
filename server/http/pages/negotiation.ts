// One address, three forms: which of them a request asks for, and the answer in RDF.
import type { Request, Response } from 'express';
import { documentOf, RDF_FORMS, type RdfForm } from '../../../formats/rdf/forms.ts';
import type { RdfNode } from '../../../formats/rdf/graph.ts';

const FORMS: RdfForm[] = Object.values(RDF_FORMS);

/** In order of preference, for a client that has none. */
const BY_TYPE = new Map<string, RdfForm | undefined>([
  ['text/html', undefined],
  ...FORMS.map((form) => [form.mediaType, form] as const),
  ['application/x-turtle', RDF_FORMS.turtle],
  ['application/json', RDF_FORMS.jsonld],
  ['application/xhtml+xml', undefined],
]);

/** Express would take a `charset` or a `profile` to rule out a type that does not repeat it. */
const onlyWeights = (accept: string): string =>
  accept.replace(/"[^"]*"/g, '').replace(/;(?!\s*q\s*=)[^;,]*/gi, '');

export interface Negotiated {
  /** The last part of the path, less its suffix. */
  name: string;
  suffix: string;
  /** None means HTML, which is also what a client gets that accepts nothing we have. */
  form: RdfForm | undefined;
}

export function negotiate(request: Request, response: Response, last: string): Negotiated {
  const named = FORMS.find(({ extension }) => last.endsWith(`.${extension}`));
  if (named) {
    const suffix = `.${named.extension}`;
    return { name: last.slice(0, -suffix.length), suffix, form: named };
  }
  response.vary('Accept');
  request.headers.accept &&= onlyWeights(request.headers.accept);
  return { name: last, suffix: '', form: BY_TYPE.get(request.accepts([...BY_TYPE.keys()]) || '') };
}

export function linkForms(response: Response, canonical: string): void {
  const alternates = FORMS.map(
    ({ extension, mediaType }) =>
      `<${canonical}.${extension}>; rel="alternate"; type="${mediaType}"`,
  );
  response.set('Link', [`<${canonical}>; rel="canonical"`, ...alternates].join(', '));
}

export function sendGraph(response: Response, form: RdfForm, nodes: RdfNode[], base: string): void {
  response
    .set({ 'Cache-Control': 'no-cache', 'Content-Location': `${nodes[0]!.iri}.${form.extension}` })
    .type(form.mediaType)
    .send(documentOf(form, nodes, base));
}
