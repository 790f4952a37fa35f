import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/chromium.js';
import { afterwards } from './folders.ts';

const QUIET = `--disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync`.split(/\s+/);

export const PASSWORD = 'a long password';

let launched;

async function launch() {
  const executablePath = await findChromium();
  if (!executablePath) throw new Error('There is no Chromium. Run npm test, or set CHROME_PATH.');
  const browser = await chromium.launch({ executablePath, args: QUIET });
  afterwards(() => ((launched = undefined), browser.close()));
  return browser;
}

/** A page in a browser of its own. Its `faults` are script errors and policy violations. */
export async function visit(address, options = {}) {
  const context = await (await (launched ??= launch())).newContext(options);
  const page = await context.newPage();
  page.setDefaultTimeout(20_000);
  page.faults = [];
  page.on('pageerror', (error) => page.faults.push(error.message));
  page.on('console', (message) => {
    if (/Content Security Policy/.test(message.text())) page.faults.push(message.text());
  });
  await page.goto(address);
  return page;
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
  await page.getByRole('searchbox').fill(words);
  await page.keyboard.press('Enter');
}

export async function publish(page, summary) {
  await button(page, 'Review and publish').click();
  await page.getByLabel('Summary of the change').fill(summary);
  await button(page, 'Publish').click();
}
