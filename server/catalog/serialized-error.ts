import { Refusal, type RefusalKind } from '../../events/refusal.ts';
import type { RefusalDetails } from '../../events/schemas/refusal.ts';

/** An error as plain data, since `postMessage` drops its class and its own fields. */
export interface SerializedError {
  message: string;
  stack?: string | undefined;
  code?: string | undefined;
  kind?: RefusalKind;
  details?: RefusalDetails;
}

export function serializeError(error: unknown): SerializedError {
  if (!(error instanceof Error)) return { message: String(error) };
  const { message, stack, code } = error as NodeJS.ErrnoException;
  if (error instanceof Refusal) return { message, kind: error.kind, details: error.details };
  return { message, stack, code };
}

export function deserializeError({ message, kind, details, ...rest }: SerializedError): Error {
  return kind ? new Refusal(kind, message, details) : Object.assign(new Error(message), rest);
}
