import type { GraphWriter, RdfNode } from './graph.ts';
import { jsonLdWriter } from './json-ld.ts';
import { turtleWriter } from './turtle.ts';

export interface RdfForm {
  label: string;
  extension: string;
  mediaType: string;
  writer: (base: string, all?: RdfNode[]) => GraphWriter;
}

export const RDF_FORMS = {
  turtle: { label: 'Turtle', extension: 'ttl', mediaType: 'text/turtle', writer: turtleWriter },
  jsonld: {
    label: 'JSON-LD',
    extension: 'jsonld',
    mediaType: 'application/ld+json',
    writer: jsonLdWriter,
  },
} satisfies Record<string, RdfForm>;

export type RdfFormat = keyof typeof RDF_FORMS;

export const isRdf = (format: string): format is RdfFormat => Object.hasOwn(RDF_FORMS, format);

export function documentOf(form: RdfForm, nodes: RdfNode[], base: string): string {
  const writer = form.writer(base, nodes);
  return writer.write(nodes) + writer.end();
}
