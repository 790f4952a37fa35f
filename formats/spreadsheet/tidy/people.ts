// Cells of several names become one cell for each, with its role.
import { oneLine } from '../../../rules/headings/form.ts';
import { normalize } from '../../../rules/text/normalize.ts';
import type { Cell } from '../cells.ts';
import { isName, nameFrom, namesIn } from '../names.ts';
import { ROLE_READINGS, type Reading } from '../readings.ts';
import { rewrite, textOf, type Context, type Step } from './step.ts';

const NAMED: Reading[] = ['author', ...ROLE_READINGS];

const ROLE_WORDS = `author|editor|translator|illustrator|narrator|reader|compiler|composer|director|
  performer|photographer|artist|contributor|introduction|foreword|preface|afterword`.replace(
  /\s/g,
  '',
);
const STATED_ROLE = new RegExp(
  `(?:,? \\((?:Goodreads )?(${ROLE_WORDS})\\)|, (${ROLE_WORDS}))\\.?$`,
  'i',
);
/** The relator terms for what the programs call by the thing written. */
const TERMS: Record<string, string> = {
  introduction: 'author of introduction',
  foreword: 'author of introduction',
  preface: 'author of introduction',
  afterword: 'author of afterword',
};

/** "Roy, E. M., & Lund, T." and "Roy EM, Lund T", as citations list them. */
const CITED =
  /(\p{Lu}[\p{L}'’ -]*\p{Ll}),? ((?:\p{Lu}\.?[ -]?){0,2}\p{Lu}\.?)(?:, (?:& |and )?| & | and |$)/guy;
/** Bodies that book programs list as authors, and that would otherwise be turned round as persons. */
const PUBLISHING_BODY =
  /^[^,]+ (?:Books|Comics|Digest|Editors|Magazine|Media|Press|Productions|Publications|Publishing|Staff|Studios?|Team|Verlag)$/;
const SUFFIX = /^(?:Jr|Sr|II|III|IV|Ph\.?D|M\.?D|Inc|Ltd|LLC)\.?$/;

function cited(text: string): string[] | undefined {
  const found = [...text.matchAll(CITED)];
  if (found.length < 2 || found.map(([all]) => all).join('') !== text) return undefined;
  const stopped = (initials: string): string => initials.replace(/(\p{Lu})(?=\p{Lu}|$)/gu, '$1. ');
  return found.map(([, surname, initials]) => `${surname}, ${stopped(initials!).trim()}`);
}

function listed(text: string): string[] {
  const names: string[] = [];
  for (const part of text.split(/, ?(?![^()]*\))/)) {
    if (SUFFIX.test(part) && names.length > 0) names.push(`${names.pop()}, ${part}`);
    else names.push(part);
  }
  return names;
}

function namesOf(
  text: string,
  { header }: Cell,
  alone: boolean,
  { program, warn }: Context,
): string[] {
  if (!isName(text) || !/[,&]| (?:and|und|et) /.test(text)) return [text];
  if (program?.names === 'joined') return text.split(' & ');
  const parts = listed(text);
  const whole = parts.length > 1 && parts.every((part) => part.includes(' '));
  // One word before the only comma is a surname, whatever the program.
  if (program?.names === 'listed' && (whole || parts.length > 2)) return parts;
  if (program?.names === 'inverted' && !/ (?:and|&) /.test(text)) return [text];
  let doubt: string | undefined;
  const names = cited(text) ?? namesIn(text, (one) => (doubt = one));
  // Where semicolons part the names, a comma is within one.
  if (!doubt || !alone) return names;
  const plural = /s\)?$/i.test(header);
  warn(plural ? `“${text}” was read as two names. If it is one, put a semicolon after it.` : doubt);
  return plural ? parts : names;
}

/** A column of roles follows its column of names, and has a role for each name in turn. */
export const splitNames: Step = (cells, context) => {
  // EndNote has the editors of an edited book where other books have their authors.
  const edited = /^ed(?:ited )?book$/i.test(textOf(cells, 'format') ?? '');
  const used = new Set<Cell>();
  const split = rewrite(cells, NAMED, (cell) => {
    const values = cell.text.split(cell.text.includes('|') ? '|' : /[;\n]|\/\//).map(oneLine);
    const next = cells[cells.indexOf(cell) + 1];
    const given = next?.reading === 'role' ? next.text.split(/[|;]/).map(oneLine) : [];
    const roles = given.length <= values.length ? given : [];
    if (roles.length > 0) used.add(next!);
    return values.flatMap((value, i) =>
      namesOf(value.replace(/,$/, ''), cell, values.length === 1, context).flatMap((name) => {
        const [stated = '', bracketed, appended] = (isName(name) && STATED_ROLE.exec(name)) || [];
        const word = (
          bracketed ??
          appended ??
          roles[i] ??
          (edited && cell.reading === 'author' ? 'editor' : '')
        ).toLowerCase();
        const role = Object.hasOwn(TERMS, word) ? TERMS[word] : word;
        const text = name.slice(0, name.length - stated.length);
        const said = role && !(role === 'author' && cell.reading === 'author');
        return text
          ? {
              ...cell,
              text,
              single: true,
              role: said ? role : undefined,
              body: PUBLISHING_BODY.test(text),
            }
          : [];
      }),
    );
  });
  return split.filter((cell) => !used.has(cell));
};

const wordsOf = (name: string): string =>
  [...new Set(normalize(name.replaceAll('.', ' ')).split(' '))].sort().join(' ');

/** Programs that turn names round by rule take the last word: "Guin, Ursula K. Le", "Jr., Tom Lund". */
function isBetter(inverted: string, direct: string): boolean {
  const { body, subfields } = nameFrom(direct, false);
  const [surname = '', ours = ''] = [inverted, subfields[0]![1]].map((name) => name.split(',')[0]);
  if (!direct.includes(' ') || PUBLISHING_BODY.test(direct)) return false;
  return !body && inverted.includes(',') && !SUFFIX.test(surname) && !ours.endsWith(` ${surname}`);
}

/** A second column that has the authors surname first tells where a double surname begins. */
export const useInvertedNames: Step = (cells) => {
  const given = cells.filter(({ reading }) => reading === 'author-inverted');
  const forms = given.flatMap((cell) =>
    cell.text
      .split(/ & |[;|]/)
      .map((text): Cell => ({ ...cell, text: oneLine(text), single: true })),
  );
  const others = cells.filter((cell) => !given.includes(cell));
  if (!textOf(cells, 'author')) {
    return [...others, ...forms.map((cell): Cell => ({ ...cell, reading: 'author' }))];
  }
  const [surname, forename] = [textOf(cells, 'surname'), textOf(cells, 'forename')];
  const parted = surname && forename && `${surname}, ${forename}`;
  const texts = [...forms.map(({ text }) => text), ...(parted ? [parted] : [])];
  if (texts.length === 0) return cells;
  const byWords = new Map(texts.toReversed().map((text) => [wordsOf(text), text]));
  const used = new Set<string>();
  const turned = rewrite(others, ['author'], (cell) => {
    const form = byWords.get(wordsOf(cell.text));
    if (form === undefined) return cell;
    used.add(form);
    return isName(cell.text) && isBetter(form, cell.text) ? { ...cell, text: form } : cell;
  });
  return [
    ...(parted && used.has(parted) ? rewrite(turned, ['surname', 'forename'], () => []) : turned),
    ...forms.filter(({ text }) => text && !used.has(text)),
  ];
};
