import { xmlText } from '../../../../formats/xml.ts';

export const DIAGNOSTIC_SCHEMA = 'info:srw/schema/1/diagnostics-v1.1';

/** The numbers and names of the standard list, info:srw/diagnostic/1. */
const NAMES = {
  1: 'General system error',
  2: 'System temporarily unavailable',
  4: 'Unsupported operation',
  5: 'Unsupported version',
  6: 'Unsupported parameter value',
  7: 'Mandatory parameter not supplied',
  8: 'Unsupported parameter',
  10: 'Query syntax error',
  12: 'Too many characters in query',
  13: 'Invalid or unsupported use of parentheses',
  14: 'Invalid or unsupported use of quotes',
  15: 'Unsupported context set',
  16: 'Unsupported index',
  19: 'Unsupported relation',
  20: 'Unsupported relation modifier',
  22: 'Unsupported combination of relation and index',
  23: 'Too many characters in term',
  26: 'Non special character escaped in term',
  27: 'Empty term unsupported',
  28: 'Masking character not supported',
  29: 'Masked words too short',
  31: 'Anchoring character not supported',
  36: 'Term in invalid format for index or relation',
  38: 'Too many boolean operators in query',
  39: 'Proximity not supported',
  46: 'Unsupported boolean modifier',
  49: 'Masking character in unsupported position',
  50: 'Result sets not supported',
  61: 'First record position out of range',
  65: 'Record does not exist',
  66: 'Unknown schema for retrieval',
  71: 'Unsupported record packing',
  72: 'XPath retrieval unsupported',
  80: 'Sort not supported',
  110: 'Stylesheets not supported',
  120: 'Response position out of range',
  121: 'Too many terms requested',
} as const;

export class Diagnostic extends Error {
  /** `details` is for programs, in the form that the list gives. `advice` is for people. */
  constructor(
    readonly number: keyof typeof NAMES,
    readonly details: string | number = '',
    advice?: string,
  ) {
    super(advice ? `${NAMES[number]}. ${advice}` : NAMES[number]);
  }
}

export function diagnosticXml({ number, details, message }: Diagnostic): string {
  return [
    '<diag:diagnostic xmlns:diag="http://www.loc.gov/zing/srw/diagnostic/">',
    `<diag:uri>info:srw/diagnostic/1/${number}</diag:uri>`,
    details === '' ? '' : `<diag:details>${xmlText(String(details))}</diag:details>`,
    `<diag:message>${xmlText(message)}</diag:message>`,
    '</diag:diagnostic>',
  ].join('');
}
