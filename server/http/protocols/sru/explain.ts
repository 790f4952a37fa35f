// The server's description of itself, in ZeeRex 2.0.
import { xmlText } from '../../../../formats/xml.ts';
import { MODIFIERS } from './resolve.ts';
import { CONTEXT_SETS, INDEXES, type Index } from './indexes.ts';
import { VERSION, type Packing } from './request.ts';
import { recordElement } from './response.ts';
import { MARCXML, SCHEMAS } from './schemas.ts';
import { MOST_RECORDS, USUAL_RECORDS } from './search-retrieve.ts';

const ZEEREX = 'http://explain.z3950.org/dtd/2.0/';

const supports = (type: string, values: string[]): string =>
  values.map((value) => `<supports type="${type}">${xmlText(value)}</supports>`).join('');

function indexXml({ title, names, relations, scan }: Index): string {
  const maps = names.map((one) => {
    const [set, name] = one.split('.');
    return `<map><name set="${set}">${name}</name></map>`;
  });
  return `<index search="true" scan="${scan !== undefined}" sort="false">
      <title lang="en">${title}</title>
      ${maps.join('')}
      <configInfo>${supports('relation', Object.keys(relations))}</configInfo>
    </index>`;
}

/** `address` is that of the SRU service, as clients reach it. */
export function explain(address: URL, packing: Packing): string {
  const transport = address.protocol.slice(0, -1);
  const sets = Object.entries(CONTEXT_SETS).map(
    ([name, [identifier]]) => `<set name="${name}" identifier="${identifier}"/>`,
  );
  const schemas = SCHEMAS.map(
    ({ name, identifier, title }) =>
      `<schema name="${name}" identifier="${identifier}" retrieve="true" sort="false"><title lang="en">${title}</title></schema>`,
  );
  const xml = `<explain xmlns="${ZEEREX}">
  <serverInfo protocol="SRU" version="${VERSION}" transport="${transport}" method="GET POST">
    <host>${xmlText(address.hostname)}</host>
    <port>${address.port || (transport === 'https' ? 443 : 80)}</port>
    <database>${xmlText(address.pathname.slice(1))}</database>
  </serverInfo>
  <databaseInfo>
    <title lang="en" primary="true">Collocate</title>
    <description lang="en" primary="true">The catalog’s bibliographic records.</description>
  </databaseInfo>
  <indexInfo>
    ${[...sets, ...INDEXES.map(indexXml)].join('\n    ')}
  </indexInfo>
  <schemaInfo>
    ${schemas.join('\n    ')}
  </schemaInfo>
  <configInfo>
    <default type="numberOfRecords">${USUAL_RECORDS}</default>
    <default type="contextSet">dc</default>
    <default type="index">cql.serverChoice</default>
    <default type="relation">=</default>
    <default type="retrieveSchema">${MARCXML.name}</default>
    <setting type="maximumRecords">${MOST_RECORDS}</setting>
    ${supports('maskingCharacter', ['*'])}
    ${supports('relationModifier', MODIFIERS)}
  </configInfo>
</explain>`;
  return recordElement(ZEEREX, packing, xml);
}
