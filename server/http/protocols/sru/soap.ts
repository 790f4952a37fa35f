// SRU in a SOAP envelope, which Koha and other programs built on YAZ send unless told otherwise.
import { SaxesParser } from 'saxes';
import { Diagnostic } from './diagnostics.ts';

/** An envelope's request has its parameters as children, at this depth. */
const PARAMETER_DEPTH = 4;

export function soapParameters(envelope: string): Record<string, string> {
  const [parser, path] = [new SaxesParser({ xmlns: true }), [] as string[]];
  const parameters = new Map<string, string>();
  const addText = (text: string): void => {
    if (path.length !== PARAMETER_DEPTH || path[1] !== 'Body') return;
    parameters.set(path.at(-1)!, (parameters.get(path.at(-1)!) ?? '') + text);
  };
  parser.on('opentag', ({ local }) => {
    if (path.push(local) === PARAMETER_DEPTH - 1 && path[1] === 'Body')
      parameters.set('operation', local.replace(/Request$/, ''));
  });
  parser.on('closetag', () => path.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  try {
    parser.write(envelope).close();
  } catch {
    parameters.clear();
  }
  if (parameters.has('operation')) return Object.fromEntries(parameters);
  throw new Diagnostic(
    4,
    'POST',
    'Send the parameters as a form, or a request in a SOAP envelope.',
  );
}

export const inEnvelope = (document: string): string =>
  document.replace(
    /^(<\?xml.*?\?>\n)([^]*)$/,
    (_all, declaration: string, body: string) =>
      `${declaration}<soap:Envelope xmlns:soap="http://schemas.xmlsoap.org/soap/envelope/"><soap:Body>${body.trimEnd()}</soap:Body></soap:Envelope>\n`,
  );
