// Where the focus goes in the form.
import { flushSync } from 'react-dom';

const allFields = (): HTMLElement[] => [
  ...document.querySelectorAll<HTMLElement>('.editor [data-field]'),
];

// Slate keeps a zero-width character in an empty field.
const isEmpty = (field: HTMLElement): boolean =>
  !/[^\ufeff]/.test(field instanceof HTMLInputElement ? field.value : field.textContent);

const elementOf = (field: Element): string | undefined =>
  field.closest<HTMLElement>('[data-element]')?.dataset.element;

/** In a new description, Enter passes over what is filled already, and over long notes. */
const isWanted = (field: HTMLElement): boolean =>
  isEmpty(field) && !field.closest('[data-long], .adding');

/** Moves the focus to the form's next value, past the buttons that stand between. */
export function focusNextField(from: Element): void {
  const form = from.closest<HTMLElement>('.editor')?.dataset;
  // Leaving a field may fill another, which is then no longer the next to fill.
  if (from instanceof HTMLElement && form?.fresh) flushSync(() => from.blur());
  const later = allFields().filter(
    (field) => from.compareDocumentPosition(field) === Node.DOCUMENT_POSITION_FOLLOWING,
  );
  // In a copy of a description, the barcode comes after the one thing that usually differs.
  const barcode =
    form?.begin && form.begin === elementOf(from)
      ? later.find((field) => elementOf(field) === 'barcode')
      : undefined;
  (
    barcode ??
    (form?.fresh ? later.find(isWanted) : undefined) ??
    later[0] ??
    (from as HTMLElement)
  ).focus();
}

/** Puts the focus in an element's field, with its text selected, or else in the first empty one. */
export function focusFirstField(element: string | undefined): void {
  const fields = allFields();
  const field =
    fields.find((one) => element && elementOf(one) === element) ?? fields.find(isWanted);
  field?.focus();
  if (field?.isContentEditable && !isEmpty(field)) getSelection()?.selectAllChildren(field);
}
