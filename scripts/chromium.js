import { existsSync } from 'node:fs';
import { run } from './run.js';
import { canInstall, installCommand, onPath } from './system.js';

/** The headless shell is the same engine without the browser's own windows, and is quicker. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

/** The browser for tests: CHROME_PATH, else one on PATH, else one that Playwright installed. */
export async function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names no file: ${chosen}`);
  const found = chosen || NAMES.map(onPath).find(Boolean);
  if (found) return found;
  const { chromium } = await import('playwright-core');
  return [chromium.executablePath()].find(existsSync);
}

export function installChromium() {
  const fromDebian = `(${installCommand(NAMES[0])}) || (${installCommand('chromium')})`;
  run(canInstall() ? fromDebian : 'npx playwright-core install chromium');
}
