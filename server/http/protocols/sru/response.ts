import { xmlText } from '../../../../formats/xml.ts';
import { diagnosticXml, type Diagnostic } from './diagnostics.ts';
import type { Packing, SruRequest } from './request.ts';

/**
 * An element of the response, round content that is XML already. Nothing stands between elements,
 * since YAZ counts white space among a scan's terms as terms, and crashes.
 */
export const element = (name: string, ...content: (string | number)[]): string =>
  `<zs:${name}>${content.join('')}</zs:${name}>`;

export const diagnostics = (diagnostic: Diagnostic): string =>
  element('diagnostics', diagnosticXml(diagnostic));

export function recordElement(
  schema: string,
  packing: Packing,
  xml: string,
  position?: number,
): string {
  return element(
    'record',
    element('recordSchema', schema),
    element('recordPacking', packing),
    element('recordData', packing === 'xml' ? xml.trim() : xmlText(xml.trim())),
    position === undefined ? '' : element('recordPosition', position),
  );
}

export function responseXml({ operation, version }: SruRequest, content: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<zs:${operation}Response xmlns:zs="http://www.loc.gov/zing/srw/">
${element('version', version)}${content}</zs:${operation}Response>\n`;
}
