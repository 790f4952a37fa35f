// An OAI-PMH harvester, for a server or for a catalog in the test's own process.
import { Repository } from '../../server/http/protocols/oai/repository.ts';
import { USUAL_IDENTITY } from '../../server/http/context/services.ts';

export const textIn = (xml, name) => new RegExp(`<${name}\\b[^>]*>([^<]*)<`).exec(xml)?.[1];
export const errorIn = (xml) => /<error code="(\w+)"/.exec(xml)?.[1];

export const recordsIn = (xml) =>
  xml
    .split('<header')
    .slice(1)
    .map((text) => ({
      identifier: textIn(text, 'identifier'),
      datestamp: textIn(text, 'datestamp'),
      deleted: text.startsWith(' status="deleted"'),
      metadata: /<metadata>\n(.*)\n<\/metadata>/s.exec(text)?.[1],
    }));

export const askingServer =
  ({ address }) =>
  async (parameters) =>
    (await fetch(`${address}/oai?${new URLSearchParams(parameters)}`)).text();

/** As a server that has just started would answer, with pages of the size given. */
export function askingCatalog(catalog, size = 3, more = {}) {
  const { store, location } = catalog.catalog;
  const read = (query) => query(catalog.reader());
  const services = { store, read, data: location.data, log: console, identity: USUAL_IDENTITY };
  const sizes = { ListRecords: size, ListIdentifiers: size };
  const repository = new Repository({ ...services, ...more }, sizes);
  return (parameters) => repository.answer(new URLSearchParams(parameters), 'http://localhost/oai');
}

/** Follows the tokens to the end. `date` is that of the last page. */
export async function harvest(ask, parameters = {}, betweenPages = () => undefined) {
  const { verb = 'ListRecords' } = parameters;
  const pages = [await ask({ verb, metadataPrefix: 'marc21', ...parameters })];
  for (let resumptionToken; (resumptionToken = textIn(pages.at(-1), 'resumptionToken'));) {
    await betweenPages();
    pages.push(await ask({ verb, resumptionToken }));
  }
  const error = errorIn(pages.at(-1));
  if (error && (error !== 'noRecordsMatch' || pages.length > 1)) throw new Error(pages.at(-1));
  return { pages, records: pages.flatMap(recordsIn), date: textIn(pages.at(-1), 'responseDate') };
}

export const byIdentifier = (records) => new Map(records.map((one) => [one.identifier, one]));

/** The control numbers of harvested MARC records. */
export const numbersOf = (records) =>
  records.map(({ metadata }) => /tag="001">([^<]*)/.exec(metadata)?.[1] ?? 'deleted').sort();
