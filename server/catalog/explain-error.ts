import { Refusal } from '../../events/refusal.ts';

const CAUSES: [code: RegExp, cause: string][] = [
  [/^(ENOSPC|EDQUOT|EFBIG|SQLITE_FULL)/, 'The disk is full. Free some space and try again.'],
  [/^SQLITE_(BUSY|LOCKED)/, 'Another process has kept the catalog locked. Try again.'],
  [
    /^(EACCES|EPERM|EROFS|SQLITE_READONLY|SQLITE_CANTOPEN)/,
    'The data folder cannot be written. Check its permissions.',
  ],
  [/^SQLITE_IOERR/, 'The disk failed to read or write the data folder. Check that it has space.'],
  [
    /^SQLITE_(CORRUPT|NOTADB)/,
    'A file in the data folder is damaged. Run collocate rebuild, which makes the projections ' +
      'again from the log, and restart. If that fails too, restore a backup.',
  ],
];

/** An error as something that a person can act on, if its cause is known. */
export function explained(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  const code = String((error as NodeJS.ErrnoException | undefined)?.code);
  const cause = CAUSES.find(([pattern]) => pattern.test(code))?.[1];
  return cause === undefined ? undefined : new Refusal('unavailable', cause);
}
