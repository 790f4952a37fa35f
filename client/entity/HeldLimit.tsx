import type { ReactElement } from 'react';
import { useSettings } from '../address.ts';

export function HeldLimit({ count }: { count?: number | undefined }): ReactElement {
  const [{ held }, change] = useSettings();
  return (
    <label className="check">
      With a copy{count !== undefined && ` (${count})`}
      <input
        type="checkbox"
        checked={!!held}
        onChange={() => change({ held: held ? undefined : 'true' })}
      />
    </label>
  );
}
