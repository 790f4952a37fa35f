import { Refusal } from '../../refusal.ts';

const SSL_MODES = 'Here prefer and require both mean verify-full, and no-verify only encrypts.';

const CAUSES: [code: RegExp, cause: string][] = [
  [/^28/, 'PostgreSQL refused the name or password in the store’s URL.'],
  [/^3D000/, 'PostgreSQL has no database of that name. Create it first.'],
  [
    /^(42501|3F000)/,
    'The PostgreSQL user may not create or use Collocate’s tables. Grant it a schema.',
  ],
  [
    /does not support SSL/,
    `PostgreSQL does not offer SSL. Turn it on there, or drop sslmode from the URL. ${SSL_MODES}`,
  ],
  [/^25006/, 'PostgreSQL is read-only just now. Point the store’s URL at the primary.'],
  [/^53100/, 'PostgreSQL’s disk is full. Free some space and try again.'],
  [/^53/, 'PostgreSQL is out of memory or connections. Try again shortly.'],
  [
    /CERT|^ERR_TLS/,
    `PostgreSQL’s certificate could not be verified. Check sslmode and sslrootcert. ${SSL_MODES}`,
  ],
];

/** Connection faults, a server that is stopping or starting, and a query that was cancelled. */
const PASSING = /^(08|57|58|40)/;

/**
 * Turns a database error into a refusal that never repeats the URL. Other errors pass unchanged.
 */
export function explainedFault(error: unknown): unknown {
  if (error instanceof Refusal || !(error instanceof Error)) return error;
  const { code = '', severity } = error as Error & { code?: string; severity?: string };
  if (code === 'ERR_INVALID_URL') {
    return new Refusal(
      'invalid',
      'The store’s URL is not valid. Percent-encode any marks in its password.',
    );
  }
  const cause = CAUSES.find(([pattern]) => pattern.test(code || error.message))?.[1];
  if (cause === undefined && severity !== undefined && !PASSING.test(code)) return error;
  const unreachable = `PostgreSQL cannot be reached (${code || error.message}). Try again shortly.`;
  return new Refusal('unavailable', cause ?? unreachable);
}
