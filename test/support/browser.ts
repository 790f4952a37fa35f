import { chromium } from 'playwright-core';
import { expect, vi } from 'vitest';
import { findChromium } from '../../scripts/chromium.js';
import { afterwards } from './folders.ts';

const QUIET = `--disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync`.split(/\s+/);

export const PASSWORD = 'a long password';

const PATIENCE = 20_000;

let launched;

/** Test files share one Chromium, which ends when their process does. */
async function launch() {
  const executablePath = await findChromium();
  if (!executablePath) throw new Error('There is no Chromium. Run npm test, or set CHROME_PATH.');
  return chromium.launch({ executablePath, args: QUIET, handleSIGTERM: false });
}

function pendingRequestsOf(page) {
  const pending = new Set();
  let leaving = false;
  page.on('request', (request) => {
    pending.add(request);
    leaving ||= request.isNavigationRequest();
  });
  for (const end of ['requestfinished', 'requestfailed'])
    page.on(end, (request) => pending.delete(request));
  // What a document had asked for when it was left may never be reported as ended.
  page.on('framenavigated', () => {
    if (leaving) pending.clear();
    leaving = false;
  });
  return pending;
}

/** A page with cookies and storage of its own. Its `faults` are script errors and policy violations. */
export async function visit(address, options = {}) {
  const context = await (await (launched ??= launch())).newContext(options);
  afterwards(() => context.close());
  const page = await context.newPage();
  page.setDefaultTimeout(PATIENCE);
  page.faults = [];
  page.on('pageerror', (error) => page.faults.push(error.message));
  page.on('console', (message) => {
    if (/Content Security Policy/.test(message.text())) page.faults.push(message.text());
  });
  page.pending = pendingRequestsOf(page);
  await page.goto(address);
  return page;
}

/** Resolves once the page has been drawn, and has told of any scrolling. */
export const frames = (page) =>
  page.evaluate(
    'new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))',
  );

/**
 * Waits until the page has drawn every answer that it asked for, and then reads it. This is for what
 * must be absent or unchanged, where `expect.poll` would pass before the page had its chance.
 */
export async function settled(page, read = () => undefined) {
  const asked = () => [...page.pending].map((request) => request.url());
  const drawn = async () => {
    expect(asked()).toEqual([]);
    await frames(page);
    expect(asked()).toEqual([]);
  };
  await vi.waitFor(drawn, { interval: 10, timeout: PATIENCE });
  return read();
}

/** Follows a one-time link, and is then logged in. */
export async function welcome(link, name) {
  const page = await visit(link);
  if (name) await page.getByLabel('Name').fill(name);
  await page.getByLabel('Password').fill(PASSWORD);
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Log out' }).waitFor();
  return page;
}

export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const titled = (page, name) =>
  page.getByRole('heading', { level: 1, name, exact: true }).waitFor();

/** The text of each line of the lists of headings on a page. */
export async function lines(page) {
  const all = await page.locator('.index > li').allTextContents();
  return all.map((line) => line.replace(/\s+/g, ' ').trim());
}

export async function searchFor(page, words) {
  await link(page.getByRole('navigation', { name: 'Main' }), 'Search').click();
  await titled(page, 'Search');
  await page.getByRole('searchbox').fill(words);
  await page.keyboard.press('Enter');
}

export async function browseFrom(page, words) {
  await link(page.getByRole('navigation', { name: 'Main' }), 'Browse').click();
  await titled(page, 'Browse');
  await page.getByRole('searchbox', { name: 'Browse from' }).fill(words);
  await page.keyboard.press('Enter');
}

export async function publish(page, summary) {
  await button(page, 'Review and publish').click();
  await page.getByLabel('Summary of the change').fill(summary);
  await button(page, 'Publish').click();
}
