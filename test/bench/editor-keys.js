// How long a key takes to show in the editor of a large work.
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/chromium.js';
import { each, report, spread } from './figures.js';
import { startServer } from './server.js';

const STATEMENTS = 300;

/** Runs in the page. A key has shown once the page has been laid out again with it. */
function timeKeys() {
  const { document, performance, MutationObserver, MessageChannel } = globalThis;
  const [field, times] = [document.activeElement, (globalThis.keyTimes = [])];
  let pressed;
  document.addEventListener('keydown', () => (pressed = performance.now()), true);
  new MutationObserver(() => {
    // A message is handled after all the drawing that the key has queued.
    const { port1, port2 } = new MessageChannel();
    const began = pressed;
    pressed = undefined;
    port1.onmessage = () =>
      began && field.getBoundingClientRect() && times.push(performance.now() - began);
    port2.postMessage(0);
  }).observe(field, { characterData: true, childList: true, subtree: true });
}

export async function editorKeys({ data, requests }) {
  const server = await startServer(data);
  const variants = Array.from({ length: STATEMENTS }, (_, i) => ({
    element: 'variant-title',
    text: `Variant ${i}`,
  }));
  const statements = [{ element: 'title', text: `A large work ${Date.now()}` }, ...variants];
  const token = await server.maintainer();
  const body = { type: 'work', statements, summary: 'Add a large work' };
  const { created } = await server.api('/entities', { method: 'POST', token, body });
  const browser = await chromium.launch({ executablePath: await findChromium() });
  try {
    const page = await browser.newPage({ extraHTTPHeaders: { Authorization: `Bearer ${token}` } });
    await page.goto(`${server.address}/entities/${created[0]}/edit`);
    await page.getByRole('textbox', { name: 'Title', exact: true }).click();
    await page.evaluate(timeKeys);
    // Five keys a second, as in the other typing.
    await each([...'the quick brown fox '.repeat(15)].slice(0, requests), (key) =>
      page.keyboard.type(key, { delay: 200 }),
    );
    report(
      `A key in the editor of a work with ${STATEMENTS} statements`,
      spread(await page.evaluate('keyTimes')),
    );
  } finally {
    await browser.close();
    await server.stop();
  }
}
