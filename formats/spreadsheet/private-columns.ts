// Headers that suggest people's dealings with a library, or money.

const PRIVATE = `private, privat[eo]?, priv[eé]e?s?, confidential, non ?public, internal, staff,
  borrow\\w*, lent, lend\\w*, loan\\w*, patrons?, checked ?out, check ?out, issued to, due date, date due,
  held for, reserved (?:by|for), requested by, recommended (?:by|for), members?, students?, pupils?,
  card ?(?:number|no), \\w*price, paid, costs?, value, valuation, apprais\\w*, insur\\w*, invoice,
  donors?, donated, gift (?:of|from), given by, (?:bought|purchased|acquired) from, from where,
  owners?, e ?mail, (?:tele)?phone, mobile, (?<!(?:web|url|internet) )address, contact,
  entleiher\\w*, ausgeliehen, verliehen, \\w*preis, spender\\w*, telefono?, emprunteur, pr[eê]t[eé],
  prix, donateur, courriel, t[eé]l[eé]phone, prestado, prestatario, precio, donante, prezzo`;

const LOOKS_PRIVATE = new RegExp(
  `(?<!\\p{L})(?:${PRIVATE.split(/,\s+/).join('|')})(?!\\p{L})`,
  'iu',
);

const CALLED_PRIVATE =
  /\b(?:private|confidential|non ?public)\b|\b(?:staff|internal)(?: only)? (?:note|comment|remark)|\b(?:note|comment)s? \(?(?:staff|internal)\b/i;

const wordsOf = (header: string): string => header.replace(/(?<=\p{Ll})(?=\p{Lu})|[_.-]+/gu, ' ');

/** Whether the user should be asked about a column. */
export const looksPrivate = (header: string): boolean => LOOKS_PRIVATE.test(wordsOf(header));

/** Whether the header itself says that the column is not for readers. */
export const isCalledPrivate = (header: string): boolean => CALLED_PRIVATE.test(wordsOf(header));
