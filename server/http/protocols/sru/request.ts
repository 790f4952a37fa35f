// The parameters of a request, checked against its operation.
import { Diagnostic } from './diagnostics.ts';

export const VERSION = '1.2';
const VERSIONS = ['1.1', VERSION];

const EVERY_OPERATION = ['operation', 'version', 'extraRequestData'];

/** No result set is kept, and a server is free to pass over how long the client wants one. */
const PARAMETERS = {
  explain: ['recordPacking'],
  searchRetrieve: [
    'query',
    'startRecord',
    'maximumRecords',
    'recordPacking',
    'recordSchema',
    'resultSetTTL',
  ],
  scan: ['scanClause', 'responsePosition', 'maximumTerms'],
};

export type Operation = keyof typeof PARAMETERS;
export type Packing = 'xml' | 'string';

/** Parameters of the standard that have a diagnostic of their own. */
const UNSUPPORTED = new Map<string, Diagnostic['number']>([
  ['recordXPath', 72],
  ['sortKeys', 80],
  ['stylesheet', 110],
]);

const isOperation = (name: string | undefined): name is Operation =>
  name !== undefined && Object.hasOwn(PARAMETERS, name);

export class SruRequest {
  /** A form sends its blank fields too, and they count as not given. */
  private readonly given: [name: string, value: unknown][];

  constructor(parameters: object) {
    this.given = Object.entries(parameters).filter(
      ([name, value]) => value !== '' && !name.startsWith('x-'),
    );
  }

  optional(name: string): string | undefined {
    const value = this.given.find(([one]) => one === name)?.[1];
    return typeof value === 'string' ? value : undefined;
  }

  /** The operation whose form the answer takes, even if the request is at fault. */
  get operation(): Operation {
    const named = this.optional('operation');
    if (isOperation(named)) return named;
    if (named !== undefined) return 'explain';
    return this.optional('query')
      ? 'searchRetrieve'
      : this.optional('scanClause')
        ? 'scan'
        : 'explain';
  }

  get version(): string {
    return VERSIONS.find((one) => one === this.optional('version')) ?? VERSION;
  }

  check(): void {
    const repeated = this.given.find(([, value]) => typeof value !== 'string');
    if (repeated) throw new Diagnostic(6, repeated[0], 'It is given more than once.');
    if (!VERSIONS.includes(this.optional('version') ?? VERSION)) throw new Diagnostic(5, VERSION);
    const named =
      this.operation === 'explain' ? this.optional('operation') : this.required('operation');
    if (named !== undefined && !isOperation(named)) throw new Diagnostic(4, named);
    for (const [name] of this.given) {
      if ([...EVERY_OPERATION, ...PARAMETERS[this.operation]].includes(name)) continue;
      throw new Diagnostic(UNSUPPORTED.get(name) ?? 8, name);
    }
  }

  required(name: string): string {
    const value = this.optional(name);
    if (value === undefined) throw new Diagnostic(7, name);
    return value;
  }

  number(name: string, usual: number, least: number): number {
    const value = this.optional(name) ?? String(usual);
    if (/^-?\d{1,15}$/.test(value) && Number(value) >= least) return Number(value);
    throw new Diagnostic(6, name, `It must be a whole number, ${Math.max(least, 0)} or more.`);
  }

  packing(): Packing {
    const packing = this.optional('recordPacking') ?? 'xml';
    if (packing === 'xml' || packing === 'string') return packing;
    throw new Diagnostic(71, packing);
  }
}
