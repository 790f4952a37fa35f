import { useQuery } from '@tanstack/react-query';
import { useEffect, useRef } from 'react';
import type { DraftPreview } from '../../server/writer/answers.ts';
import { send } from '../api.ts';
import type { DraftConnection } from './connection.ts';

const PAUSE_MILLISECONDS = 200;

/** What the server makes of the draft. It follows the typing, one request at a time. */
export function usePreview(connection: DraftConnection): {
  data: DraftPreview | undefined;
  error: Error | null;
} {
  const path = `/entities/${connection.draft.id}/draft`;
  const seen = useRef(-1);
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ['catalog', path],
    queryFn: () => {
      seen.current = connection.stored;
      return send<DraftPreview>('GET', path);
    },
    retry: false,
    gcTime: 0,
  });
  useEffect(() => {
    if (isFetching) return;
    const timer = setInterval(() => {
      if (seen.current !== connection.stored) void refetch();
    }, PAUSE_MILLISECONDS);
    return () => clearInterval(timer);
  }, [connection, isFetching, refetch]);
  return { data, error };
}
