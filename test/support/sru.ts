// A client for /sru that reads the answers with a strict XML parser.
import { SaxesParser } from 'saxes';

/** An element as its namespace, name, attributes, text and children. */
export function parseXml(xml) {
  const open = [{ children: [], text: '' }];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ uri, local, attributes }) => {
    const element = { uri, name: local, attributes, text: '', children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => (open.at(-1).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}

export const within = (element, name) =>
  element.children.flatMap((child) => (child.name === name ? [child] : within(child, name)));

export const textsIn = (element, name) => within(element, name).map(({ text }) => text);

export const controlNumbersIn = (answer) =>
  within(answer, 'controlfield').flatMap(({ attributes, text }) =>
    attributes.tag.value === '001' ? text : [],
  );

export const diagnosticsIn = (answer) =>
  textsIn(answer, 'uri').map((uri) => Number(uri.replace('info:srw/diagnostic/1/', '')));

export function sruClient({ address }) {
  const ask = async (parameters) =>
    parseXml(await (await fetch(`${address}/sru?${new URLSearchParams(parameters)}`)).text());
  const search = (query, more) =>
    ask({ operation: 'searchRetrieve', version: '1.2', query, ...more });
  return {
    ask,
    search,
    scan: (scanClause, more) => ask({ operation: 'scan', version: '1.2', scanClause, ...more }),
    /** The 001s of the records that a query finds, sorted. */
    async find(query) {
      const answer = await search(query, { maximumRecords: 100 });
      if (diagnosticsIn(answer).length > 0) throw new Error(textsIn(answer, 'message')[0]);
      return controlNumbersIn(answer).sort();
    },
  };
}
