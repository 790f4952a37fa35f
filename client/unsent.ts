// The drafts for which this browser holds edits that have not reached the server.

const keyFor = (account: string): string => `unsent ${account}`;

export function unsentDrafts(account: string): string[] {
  return localStorage.getItem(keyFor(account))?.split(' ').filter(Boolean) ?? [];
}

export function noteUnsent(account: string, id: string, unsent: boolean): void {
  const ids = unsentDrafts(account);
  if (ids.includes(id) === unsent) return;
  localStorage.setItem(
    keyFor(account),
    (unsent ? [...ids, id] : ids.filter((one) => one !== id)).join(' '),
  );
}
