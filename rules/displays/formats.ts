// What a reader calls the form in which something is published.
import type { Limit } from '../lineage.ts';
import { capitalized } from '../text/capitalized.ts';

/** `limit` and `term` select it. */
export interface Format {
  label: string;
  limit: Extract<Limit, 'content' | 'carrier'>;
  term: string;
}

export const MOVING_IMAGE = 'two-dimensional moving image';
export const ONLINE_RESOURCE = 'online resource';

const BY_CONTENT: Record<string, string> = {
  'spoken word': 'Audiobook',
  [MOVING_IMAGE]: 'Film',
  'notated music': 'Score',
  'performed music': 'Recording',
  'cartographic image': 'Map',
};
const BY_CARRIER: Record<string, string> = { volume: 'Print', [ONLINE_RESOURCE]: 'Online' };

const carrierLabel = (carrier: string): string =>
  Object.hasOwn(BY_CARRIER, carrier) ? BY_CARRIER[carrier]! : capitalized(carrier);

/** A sound recording or a film is known by its content, and a text by its carrier. */
export function formatOf(content?: string | null, carrier?: string | null): Format | undefined {
  if (content && Object.hasOwn(BY_CONTENT, content)) {
    return { label: BY_CONTENT[content]!, limit: 'content', term: content };
  }
  return carrier ? { label: carrierLabel(carrier), limit: 'carrier', term: carrier } : undefined;
}

/** "Audiobook, CD". */
export function formatLabel(content: string | undefined, carrier: string | undefined): string {
  const format = formatOf(content, carrier);
  const on = format?.limit === 'content' && carrier && carrier !== 'volume';
  const named = on && carrierLabel(carrier);
  const said = named && (named === 'Online' ? 'online' : carrier);
  return [format?.label, said].filter(Boolean).join(', ');
}

/** A term of a limit, as a reader is offered it. */
export function termLabel(limit: 'content' | 'carrier', term: string): string {
  const everyday = limit === 'content' ? BY_CONTENT : BY_CARRIER;
  return Object.hasOwn(everyday, term) ? everyday[term]! : capitalized(term);
}
