import type { SyntheticEvent } from 'react';

/** Takes over a form's submission, and gives what its fields hold. */
export function fieldsOf(
  event: SyntheticEvent<HTMLFormElement>,
): Record<string, string | undefined> {
  event.preventDefault();
  return Object.fromEntries(new FormData(event.currentTarget)) as Record<string, string>;
}
