// The arguments of a request, checked against what its verb takes (OAI-PMH 2.0, section 4).
import { OaiFault } from './faults.ts';

const LISTING = { required: ['metadataPrefix'], optional: ['from', 'until', 'set'], resumes: true };

const VERBS = {
  Identify: {},
  ListMetadataFormats: { optional: ['identifier'] },
  ListSets: { resumes: true },
  GetRecord: { required: ['identifier', 'metadataPrefix'] },
  ListIdentifiers: LISTING,
  ListRecords: LISTING,
};

export type Verb = keyof typeof VERBS;
type Name = 'identifier' | 'metadataPrefix' | 'from' | 'until' | 'set' | 'resumptionToken';

export interface OaiRequest {
  verb: Verb;
  given: Partial<Record<Name, string>>;
  /** In seconds, and both inclusive. */
  from?: number | undefined;
  until?: number | undefined;
}

const SYNTAX: Record<string, RegExp> = {
  metadataPrefix: /^[\w.!~*'()-]+$/,
  set: /^[\w.!~*'()-]+(:[\w.!~*'()-]+)*$/,
};

export const datestamp = (second: number): string =>
  new Date(second * 1000).toISOString().replace('.000', '');

function refuse(message: string): never {
  throw new OaiFault('badArgument', message);
}

function secondOf(name: string, text: string | undefined, time: string): number | undefined {
  if (text === undefined) return undefined;
  const whole = text.length === 10 ? `${text}T${time}Z` : text;
  const written = /^(?!0000)\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/.test(whole);
  const second = written ? Date.parse(whole) / 1000 : NaN;
  // The 30th of February would be read as a day in March.
  if (!Number.isNaN(second) && datestamp(second) === whole) return second;
  return refuse(`${name} must be a date in UTC, as YYYY-MM-DD or YYYY-MM-DDThh:mm:ssZ.`);
}

export function parseRequest(parameters: URLSearchParams): OaiRequest {
  const [verb = '', another] = parameters.getAll('verb');
  if (another !== undefined || !Object.hasOwn(VERBS, verb))
    throw new OaiFault('badVerb', `Give one verb: ${Object.keys(VERBS).join(', ')}.`);
  const takes: Partial<typeof LISTING> = VERBS[verb as Verb];
  const resumed = takes.resumes && parameters.has('resumptionToken');
  const { required = [], optional = [] } = resumed ? { required: ['resumptionToken'] } : takes;
  const given: Record<string, string> = {};
  for (const [name, value] of parameters) {
    if (name === 'verb') continue;
    if (!required.includes(name) && !optional.includes(name))
      refuse(`${verb} takes no “${name}”${resumed ? ' beside a resumptionToken' : ''}.`);
    if (name in given) refuse(`${name} is given more than once.`);
    if (value === '') refuse(`${name} is empty.`);
    if (SYNTAX[name]?.test(value) === false) refuse(`${name} has a character that it may not.`);
    given[name] = value;
  }
  for (const name of required) if (!(name in given)) refuse(`${verb} needs ${name}.`);
  const from = secondOf('from', given.from, '00:00:00');
  const until = secondOf('until', given.until, '23:59:59');
  if (from !== undefined && until !== undefined) {
    if (given.from!.length !== given.until!.length)
      refuse('from and until must both be days, or both be times.');
    if (from > until) refuse('from is later than until.');
  }
  return { verb: verb as Verb, given, from, until };
}
