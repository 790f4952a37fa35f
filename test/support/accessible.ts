import axe from 'axe-core';

/** These are the rules whose outcome depends on the colours and the width. */
const OF_APPEARANCE = [
  'color-contrast',
  'link-in-text-block',
  'scrollable-region-focusable',
  'target-size',
];

/** What axe finds on a page as it stands: WCAG 2.2 AA, and axe's own best practices. */
export async function violationsOn(page, { rules, within = ['html'] } = {}) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(`${axe.source}; undefined`);
  const options = {
    resultTypes: ['violations'],
    rules: { 'target-size': { enabled: true } },
    ...(rules && { runOnly: rules }),
  };
  const violations = await page.evaluate(
    async (given) => (await window.axe.run(...given)).violations,
    [{ include: within }, options],
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** The same, and then in the dark at 320 pixels, where WCAG allows no scrolling sideways. */
export async function violationsAnyhowOn(page) {
  const [wide, size] = [await violationsOn(page), page.viewportSize()];
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 320, height: 640 });
  const narrow = await violationsOn(page, { rules: OF_APPEARANCE });
  const width = await page.evaluate('document.documentElement.scrollWidth');
  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize(size);
  return [...wide, ...narrow, ...(width > 320 ? [`reflow: ${width} pixels wide`] : [])];
}
