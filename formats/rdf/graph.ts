// A graph, as both of its written forms take it.
import { BORROWED_CLASSES, BORROWED_PROPERTIES, NAMESPACES } from '../../rules/linked/borrowed.ts';
import type { ClassName, PropertyName } from '../../rules/linked/own.ts';

export type RdfValue =
  | { iri: string }
  | { text: string; language?: string | undefined }
  | { list: string[] }
  | number
  | boolean;

export type Fact = [PropertyName, RdfValue];

export interface RdfNode {
  iri: string;
  classes: ClassName[];
  facts: Fact[];
}

/** Gives a document piece by piece: each call answers with the text that comes next. */
export interface GraphWriter {
  write(nodes: RdfNode[]): string;
  end(): string;
}

const BORROWED: Partial<Record<string, string>> = { ...BORROWED_CLASSES, ...BORROWED_PROPERTIES };

export const vocabularyIri = (base: string): string => `${base}/vocabulary`;

export const entityPath = (id: string): string => `/entities/${iriPart(id)}`;

export const prefixesAt = (base: string): Record<string, string> => ({
  ...NAMESPACES,
  col: `${vocabularyIri(base)}#`,
});

export const prefixedName = (name: ClassName | PropertyName): string =>
  BORROWED[name] ?? `col:${name}`;

export function termIri(name: ClassName | PropertyName, base: string): string {
  const [prefix, local] = BORROWED[name]?.split(':') ?? [];
  return local
    ? NAMESPACES[prefix as keyof typeof NAMESPACES] + local
    : `${vocabularyIri(base)}#${name}`;
}

/** What no RDF string may hold, and some parsers stop at, becomes the replacement character. */
const rdfText = (text: string): string =>
  text.replaceAll('\0', '\ufffd').replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd');

export const iriPart = (text: string): string => encodeURIComponent(rdfText(text));

export const literal = (text: string, language?: string): RdfValue => ({
  text: rdfText(text),
  language,
});
