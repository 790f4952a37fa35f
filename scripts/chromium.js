import { existsSync } from 'node:fs';
import { run } from './run.js';
import { canInstall, installCommand, onPath } from './system.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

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
  run(canInstall() ? installCommand('chromium') : 'npx playwright-core install chromium');
}
