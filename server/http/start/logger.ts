import { destination, pino, stdTimeFunctions, type Level, type Logger } from 'pino';

/** A line of JSON for each entry, on standard error. */
export function openLog(level: Level = 'warn'): Logger {
  const out = destination({ fd: 2, sync: true });
  // A log that cannot be written, as on a full disk, must not stop the server.
  out.on('error', () => undefined);
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, formatters, timestamp: stdTimeFunctions.isoTime }, out);
}
