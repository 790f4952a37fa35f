import axe from 'axe-core';
import { settled } from './browser.ts';

/** These are the rules whose outcome depends on the colours and the width. */
const OF_APPEARANCE = [
  'color-contrast',
  'link-in-text-block',
  'scrollable-region-focusable',
  'target-size',
];

/**
 * Runs in the page. A sticky bar half covers whatever has scrolled to its edge, and the fonts decide
 * what that is. So each bar is put back in its place meanwhile, and every target is measured whole.
 */
async function runAxe(given) {
  const all = [...document.body.querySelectorAll('*')];
  const bars = all.filter((one) => getComputedStyle(one).position === 'sticky');
  for (const { style } of bars) style.position = 'static';
  const { violations } = await window.axe.run(...given);
  for (const { style } of bars) style.position = '';
  return violations;
}

/** What axe finds on a page once it has settled: WCAG 2.2 AA, and axe's own best practices. */
export async function violationsOn(page, { rules, within = ['html'] } = {}) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(`${axe.source}; undefined`);
  await settled(page);
  const options = {
    resultTypes: ['violations'],
    rules: { 'target-size': { enabled: true } },
    ...(rules && { runOnly: rules }),
  };
  const violations = await page.evaluate(runAxe, [{ include: within }, options]);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** Draws all text with letters of some height, as a part of the font's size. Most fonts have 0.5. */
const setLetters = (page, height) =>
  page.evaluate((adjust) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`* { font-size-adjust: ${adjust} !important }`);
    document.adoptedStyleSheets = adjust ? [sheet] : [];
  }, height);

/**
 * The same, and then in the dark at 320 pixels, where WCAG allows no scrolling sideways. Targets
 * must be large enough in a very small font, and the page narrow enough in a very large one.
 */
export async function violationsAnyhowOn(page) {
  const [wide, size] = [await violationsOn(page), page.viewportSize()];
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 320, height: 640 });
  const widthOf = () => page.evaluate('document.documentElement.scrollWidth');
  const narrow = await violationsOn(page, { rules: OF_APPEARANCE });
  const usual = await widthOf();
  await setLetters(page, 0.38);
  const small = await violationsOn(page, { rules: ['target-size'] });
  await setLetters(page, 0.62);
  const width = Math.max(usual, await widthOf());
  await setLetters(page, undefined);
  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize(size);
  return [...wide, ...narrow, ...small, ...(width > 320 ? [`reflow: ${width} pixels wide`] : [])];
}
