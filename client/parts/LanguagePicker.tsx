import type { ReactElement } from 'react';
import { LANGUAGE_TAGS, languageName, SCRIPTS } from '../../rules/vocabularies/languages.ts';
import { setLanguage, useLanguage } from '../language.ts';
import { Options, type Choice } from './Picker.tsx';

const SCRIPT_NAMES = new Intl.DisplayNames('en', { type: 'script' });
const byLabel = (choices: Choice[]): Choice[] => choices.sort((a, b) => a[1].localeCompare(b[1]));

export const LANGUAGE_CHOICES = byLabel(
  LANGUAGE_TAGS.map((tag) => [tag, languageName(tag) ?? tag]),
);
export const SCRIPT_CHOICES = byLabel(SCRIPTS.map((code) => [code, SCRIPT_NAMES.of(code) ?? code]));

const GROUPS: Record<string, Choice[]> = {
  Languages: LANGUAGE_CHOICES,
  Romanized: LANGUAGE_CHOICES.filter(
    ([tag]) => new Intl.Locale(tag).maximize().script !== 'Latn',
  ).map(([tag, name]) => [`${tag}-Latn`, `${name}, romanized`]),
  Scripts: SCRIPT_CHOICES.filter(([code]) => code !== 'Latn').map(([code, name]) => [
    `und-${code}`,
    `${name} script`,
  ]),
};

export function LanguagePicker(): ReactElement {
  return (
    <select
      aria-label="Language of headings"
      value={useLanguage()}
      onChange={(event) => setLanguage(event.target.value)}
    >
      <option value="">Catalog’s headings</option>
      {Object.entries(GROUPS).map(([label, choices]) => (
        <optgroup key={label} label={label}>
          <Options choices={choices} />
        </optgroup>
      ))}
    </select>
  );
}
