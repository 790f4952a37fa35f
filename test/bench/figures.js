// Summing up measurements, and printing them.
export function percentile(values, share) {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(Math.floor(share * sorted.length), sorted.length - 1)];
}

export const median = (values) => percentile(values, 0.5);

export async function milliseconds(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export async function each(items, work) {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}

export const times = (count, work) => each([...Array(count).keys()], work);

export const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });
export const spread = (values) =>
  `median ${figure(median(values))} ms, 95th percentile ${figure(percentile(values, 0.95))} ms`;
export const ratio = (own, other) => `${figure(own / other)}×`;

export function report(work, result, beside = '') {
  console.log(`| ${work} | ${result} | ${beside} |`);
}
