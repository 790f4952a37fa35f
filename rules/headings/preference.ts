import { AGREED_FORM, ALTERNATE_TITLE } from '../vocabularies/relators.ts';
import { scriptOf } from '../vocabularies/languages.ts';
import type { Variant } from './pattern.ts';

/** The language, script or both in which a reader wants headings. */
export interface Preference {
  language?: string | undefined;
  script?: string | undefined;
  /** The script in which the language is usually written. */
  usualScript?: string | undefined;
}

/** Reads a BCP 47 tag such as "fr", "ru-Latn" or "und-Cyrl". */
export function preferenceOf(tag: string): Preference | undefined {
  try {
    const locale = new Intl.Locale(tag);
    const language = /^und\b/i.test(tag) ? undefined : locale.language;
    return { language, script: locale.script, usualScript: language && locale.maximize().script };
  } catch {
    return undefined;
  }
}

const family = (script: string | undefined): string | undefined =>
  script?.replace(/^Han[st]$/, 'Hani');

/**
 * The variant to show in place of the catalog's own form, if any (Yee 12): the closest in language
 * and script; among equals an agreed form, else the first.
 */
export function preferredVariant(
  own: string,
  variants: Variant[],
  wanted: Preference,
): Variant | undefined {
  const script = family(wanted.script ?? wanted.usualScript);
  const inLanguage = (v: Variant) =>
    v.language !== undefined &&
    v.language === wanted.language &&
    !v.roles?.includes(ALTERNATE_TITLE);
  // Japanese and Korean are written in Chinese characters too.
  const fits = (used: string | undefined): boolean =>
    used === script || (used === 'Hani' && (script === 'Jpan' || script === 'Kore'));
  const inScript = (v: Variant) => fits(family(v.script ?? scriptOf(v.text) ?? 'Latn'));
  const ownFits = fits(scriptOf(own) ?? 'Latn');
  const closeness: ((variant: Variant) => boolean)[] = [
    (v) => inLanguage(v) && inScript(v),
    (v) => inLanguage(v) && wanted.script === undefined,
    // Where the catalog's own form is in the script already, no mere variant is better.
    (v) => !ownFits && inScript(v) && (!v.language || !wanted.language),
  ];
  for (const close of closeness) {
    const fitting = variants.filter(close);
    if (fitting.length > 0)
      return fitting.find((v) => v.roles?.includes(AGREED_FORM)) ?? fitting[0];
  }
  return undefined;
}
