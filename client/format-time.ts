export function moment(at: string): string {
  return new Date(at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function dayOf(at: string): string {
  return new Date(at).toLocaleDateString(undefined, { dateStyle: 'full' });
}
