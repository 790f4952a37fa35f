// An outside catalog that is stood in for on loopback.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterwards } from './folders.ts';
import { marcXml } from './marc.ts';

/** `answer` is given each request's address, and gives a body or else answers by itself. */
export async function standIn(answer) {
  const asked = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    asked.push(Object.assign(url, { agent: request.headers['user-agent'] }));
    const body = answer(url, response);
    if (typeof body === 'string' || Buffer.isBuffer(body)) response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterwards(() => server.close().closeAllConnections());
  return { address: `http://127.0.0.1:${server.address().port}`, asked };
}

export function sruAnswer(records) {
  const inner = (one) => marcXml([one]).replace(/^<\?.*?\?>/, '');
  const each = records.map(
    (one) => `<zs:record><zs:recordData>${inner(one)}</zs:recordData></zs:record>`,
  );
  return `<zs:searchRetrieveResponse xmlns:zs="http://www.loc.gov/zing/srw/">
<zs:numberOfRecords>${records.length}</zs:numberOfRecords><zs:records>${each.join('')}</zs:records>
</zs:searchRetrieveResponse>`;
}

export const suggestAnswer = (...hits) =>
  JSON.stringify({
    hits: hits.map(([token, aLabel, marcKey, ...variantLabels]) => ({
      uri: `http://id.loc.gov/authorities/names/${token}`,
      aLabel,
      more: { variantLabels, marcKeys: [marcKey] },
    })),
  });
