import { DataFactory, Writer, type Quad_Object } from 'n3';
import { NAMESPACES } from '../../rules/linked/borrowed.ts';
import { prefixesAt, termIri, type GraphWriter, type RdfValue } from './graph.ts';

const named = (iri: string) => DataFactory.namedNode(iri);

const TYPE = named(`${NAMESPACES.rdf}type`);
const XSD = 'http://www.w3.org/2001/XMLSchema#';

export function turtleWriter(base: string): GraphWriter {
  let written = '';
  const sink = { write: (text: string) => void (written += text) };
  const writer = new Writer(sink, { prefixes: prefixesAt(base), end: false });
  const taken = (): string => {
    const text = written;
    written = '';
    return text;
  };

  function termFor(value: RdfValue): Quad_Object {
    if (typeof value !== 'object') {
      const type = typeof value === 'number' ? 'integer' : 'boolean';
      return DataFactory.literal(String(value), named(XSD + type));
    }
    if ('iri' in value) return named(value.iri);
    // N3 gives a list as one term, though its declarations say an array.
    if ('list' in value) return writer.list(value.list.map(named)) as unknown as Quad_Object;
    return DataFactory.literal(value.text, value.language);
  }

  return {
    write(nodes) {
      for (const { iri, classes, facts } of nodes) {
        const subject = named(iri);
        for (const name of classes) writer.addQuad(subject, TYPE, named(termIri(name, base)));
        for (const [name, value] of facts)
          writer.addQuad(subject, named(termIri(name, base)), termFor(value));
      }
      return taken();
    },
    end() {
      writer.end();
      return taken();
    },
  };
}
