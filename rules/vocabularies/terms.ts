/** A list of terms written with semicolons between them, so that a long list stays readable. */
export function terms(list: string): readonly string[] {
  return list.split(';').map((term) => term.trim().replace(/\s+/g, ' '));
}
