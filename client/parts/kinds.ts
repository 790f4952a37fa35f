import { MATERIALS, PROFILES } from '../../rules/materials.ts';
import type { Choice } from './Picker.tsx';

/** The kinds of heading that a reader can keep to, and the types that each stands for. */
export const KINDS = [
  { key: 'works', label: 'Works', types: 'work,expression,title-manifestation,serial-title' },
  { key: 'names', label: 'Names', types: 'creator' },
  { key: 'subjects', label: 'Subjects', types: 'subject' },
  { key: 'genres', label: 'Genres', types: 'genre-form' },
  { key: 'classes', label: 'Class numbers', types: 'discipline' },
];

export const KIND_CHOICES: Choice[] = [
  ['', 'All headings'],
  ...KINDS.map(({ key, label }): Choice => [key, label]),
];

export const ORDER_CHOICES: Choice[] = [
  ['', 'Surname'],
  ['forename', 'Forename'],
];

export function typesOf(kind: string | undefined): string | undefined {
  return KINDS.find(({ key }) => key === kind)?.types;
}

export const MATERIAL_CHOICES = MATERIALS.map((one): Choice => [one, PROFILES[one].label]);
