/**
 * The numbers in a pasted or saved list, which has one to a line or has commas, semicolons or tabs
 * between them. A space parts nothing, since "n 79021164" and "0 14 043072 5" are one number each.
 */
export function numbersIn(list: string): string[] {
  const cells = list.split(/[\r\n\t,;]+/);
  // A spreadsheet quotes a cell, or writes ="0012" to keep its zeros.
  return cells
    .map((cell) =>
      cell
        .trim()
        .replace(/^=?"(.*)"$/, '$1')
        .trim(),
    )
    .filter(Boolean);
}
