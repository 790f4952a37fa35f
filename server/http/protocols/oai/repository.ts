// The answers to the six verbs of OAI-PMH 2.0.
import { Refusal } from '../../../../events/refusal.ts';
import { CATALOG_STREAM } from '../../../../events/store/log.ts';
import { xmlText } from '../../../../formats/xml.ts';
import {
  Datestamps,
  type Datestamped,
} from '../../../../projections/queries/harvest/datestamps.ts';
import type { Services } from '../../context/services.ts';
import { Clock } from './clock.ts';
import { OaiFault } from './faults.ts';
import { FORMATS, isPrefix, XSI, type Prefix } from './formats.ts';
import { Harvests } from './harvest.ts';
import { withMarc } from './metadata.ts';
import { datestamp, parseRequest, type OaiRequest } from './request.ts';
import { badToken, resumptionOf, tokenOf, type Resumption } from './token.ts';

const NAMESPACE = 'http://www.openarchives.org/OAI/2.0/';
/** No host is named, so that a catalog can move. Ids are unique among all catalogs. */
const SCHEME = 'oai:collocate:';
/** Only what is surely a URI is repeated in the answer, which would otherwise not be valid. */
const PLAIN_URI = /^[a-z][a-z\d+.-]*:(\/\/[\w.-]+\/)?[\w.~-][\w.~:/-]*$/i;
const USUAL_SIZES = { ListRecords: 100, ListIdentifiers: 500 };

const element = (name: string, text: string): string => `<${name}>${xmlText(text)}</${name}>`;
const around = (name: string, parts: string[]): string =>
  `<${name}>\n${parts.join('\n')}\n</${name}>`;

const noSets = (): OaiFault => new OaiFault('noSetHierarchy', 'This catalog has no sets.');

function prefixOf({ given: { metadataPrefix = '' } }: OaiRequest): Prefix {
  if (isPrefix(metadataPrefix)) return metadataPrefix;
  const known = Object.keys(FORMATS).join(' and ');
  throw new OaiFault('cannotDisseminateFormat', `The formats are ${known}.`);
}

function attributesOf({ verb, given }: OaiRequest): string {
  return Object.entries({ verb, ...given })
    .filter(([name, value]) => name !== 'identifier' || PLAIN_URI.test(value))
    .map(([name, value]) => ` ${name}="${xmlText(value)}"`)
    .join('');
}

export class Repository {
  private readonly clock: Clock;
  private readonly harvests: Harvests;

  constructor(
    private readonly services: Pick<Services, 'store' | 'read' | 'data' | 'log' | 'identity'>,
    private readonly sizes = USUAL_SIZES,
  ) {
    this.clock = new Clock(services);
    this.harvests = new Harvests(services, this.clock);
  }

  /** A whole XML document. `base` is the address that was asked. */
  async answer(parameters: URLSearchParams, base: string): Promise<string> {
    const date = await this.clock.responseDate();
    let attributes = '';
    let body: string;
    try {
      const request = parseRequest(parameters);
      attributes = attributesOf(request);
      body = around(request.verb, await this.contents(request, base, date));
    } catch (error) {
      if (!(error instanceof OaiFault)) throw error;
      body = `<error code="${error.code}">${xmlText(error.message)}</error>`;
    }
    return [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<OAI-PMH xmlns="${NAMESPACE}" ${XSI} xsi:schemaLocation="${NAMESPACE} ${NAMESPACE}OAI-PMH.xsd">`,
      element('responseDate', datestamp(date)),
      `<request${attributes}>${xmlText(base)}</request>`,
      body,
      '</OAI-PMH>\n',
    ].join('\n');
  }

  private async contents(request: OaiRequest, base: string, date: number): Promise<string[]> {
    const { verb, given } = request;
    switch (verb) {
      case 'Identify':
        return Object.entries({
          repositoryName: this.services.identity.name,
          baseURL: base,
          protocolVersion: '2.0',
          adminEmail: this.services.identity.adminEmail,
          earliestDatestamp: datestamp(Math.min(this.clock.dateOf(1), date)),
          deletedRecord: 'persistent',
          granularity: 'YYYY-MM-DDThh:mm:ssZ',
        }).map(([name, text]) => element(name, text));
      case 'ListMetadataFormats':
        if (given.identifier !== undefined) this.required(given.identifier);
        return Object.entries(FORMATS).map(([prefix, { schema, namespace }]) =>
          around('metadataFormat', [
            element('metadataPrefix', prefix),
            element('schema', schema),
            element('metadataNamespace', namespace),
          ]),
        );
      case 'ListSets':
        throw given.resumptionToken === undefined ? noSets() : badToken();
      case 'GetRecord':
        return this.records(prefixOf(request), [this.required(given.identifier!)]);
      default:
        return this.list(verb, await this.resumption(request));
    }
  }

  private required(identifier: string): Datestamped {
    const id = identifier.startsWith(SCHEME) ? identifier.slice(SCHEME.length) : '';
    const record = this.services.read((reader) => new Datestamps(reader).of(id));
    if (record) return record;
    throw new OaiFault('idDoesNotExist', 'This catalog has never had a record of that identifier.');
  }

  private async resumption(request: OaiRequest): Promise<Resumption> {
    const { given, from, until } = request;
    if (given.resumptionToken === undefined) {
      const prefix = prefixOf(request);
      if (given.set !== undefined) throw noSets();
      return { prefix, until, place: this.harvests.start(from, until), cursor: 0 };
    }
    const resumption = resumptionOf(given.resumptionToken);
    const { position } = resumption.place;
    if (position <= this.clock.head) return resumption;
    if (position > (await this.services.store.head(CATALOG_STREAM))) throw badToken();
    throw new Refusal('unavailable', 'This server is behind the one that began the harvest.');
  }

  private async list(verb: keyof typeof USUAL_SIZES, resumption: Resumption): Promise<string[]> {
    const { prefix, place, until, cursor } = resumption;
    const { records, next } = await this.harvests.page(place, until, this.sizes[verb]);
    if (records.length === 0)
      throw new OaiFault('noRecordsMatch', 'No record has a datestamp in that range.');
    const parts =
      verb === 'ListRecords'
        ? await this.records(prefix, records)
        : records.map((record) => this.header(record));
    if (!next && cursor === 0) return parts;
    const token = next && tokenOf({ ...resumption, place: next, cursor: cursor + records.length });
    return [...parts, `<resumptionToken cursor="${cursor}">${token ?? ''}</resumptionToken>`];
  }

  private header({ id, position, manifestation }: Datestamped): string {
    const status = manifestation === undefined ? ' status="deleted"' : '';
    const stamp = element('datestamp', datestamp(this.clock.dateOf(position)));
    return `<header${status}>${element('identifier', SCHEME + id)}${stamp}</header>`;
  }

  private async records(prefix: Prefix, records: Datestamped[]): Promise<string[]> {
    return (await withMarc(this.services, records)).map(({ marc, ...record }) => {
      const metadata = marc
        ? [around('metadata', [FORMATS[prefix].write(marc, record.id).trimEnd()])]
        : [];
      return around('record', [this.header(record), ...metadata]);
    });
  }
}
