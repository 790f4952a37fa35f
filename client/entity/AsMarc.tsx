import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { useToggles } from '../address.ts';
import { withParameters } from '../api.ts';
import { Disclosure } from '../parts/Disclosure.tsx';
import { Loaded } from '../parts/Status.tsx';

async function exported(entity: string): Promise<string> {
  const response = await fetch(withParameters('/api/export', { format: 'mrk', entity }));
  if (!response.ok) throw new Error(((await response.json()) as { detail: string }).detail);
  return response.text();
}

/** An edition as the records that it would be exported as, with every edit in them. */
export function AsMarc({ id }: { id: string }): ReactElement {
  const [toggled, toggle] = useToggles('arrays');
  const open = toggled('exported');
  const query = useQuery({
    queryKey: ['catalog', 'exported', id],
    queryFn: () => exported(id),
    enabled: open,
  });
  return (
    <section>
      <h2>
        <Disclosure open={open} onToggle={() => toggle('exported')}>
          As MARC
        </Disclosure>
      </h2>
      {open && <Loaded query={query}>{(text) => <pre className="marc">{text}</pre>}</Loaded>}
    </section>
  );
}
