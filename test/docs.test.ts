// Every relative link in the project's Markdown leads to a file, and every #anchor to a heading.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..');
const NOT_OURS = ['.git', 'node_modules', 'dist', 'data'].map((name) => join(ROOT, name));

function pagesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return NOT_OURS.includes(path) ? [] : pagesIn(path);
    return path.endsWith('.md') ? path : [];
  });
}

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');

/** As GitHub makes them, with a number after a heading that is repeated. */
function anchorsOf(page) {
  const names = [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{M}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return names.map((name, i) => {
    const earlier = names.slice(0, i).filter((other) => other === name).length;
    return earlier > 0 ? `${name}-${earlier}` : name;
  });
}

function linksOf(page) {
  const text = proseOf(page).replace(/`[^`]*`/g, '');
  return [...text.matchAll(/(?:\]\(|^\[[^\]]+\]: +)([^\s)]+)/gm)]
    .map(([, link]) => link)
    .filter((link) => !/^[a-z]+:/i.test(link));
}

function leadsSomewhere(page, link) {
  const [file, anchor] = link.split('#').map(decodeURIComponent);
  const target = file ? join(dirname(page), file) : page;
  if (!existsSync(target)) return false;
  return !anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor);
}

test('every link in the manual leads to a file, and every anchor to a heading', () => {
  const links = pagesIn(ROOT).flatMap((page) => linksOf(page).map((link) => ({ page, link })));
  expect(links).toContainEqual({ page: join(ROOT, 'README.md'), link: 'docs/rules.md' });
  const broken = links.filter(({ page, link }) => !leadsSomewhere(page, link));
  expect(broken.map(({ page, link }) => `${relative(ROOT, page)}: ${link}`)).toEqual([]);
});
