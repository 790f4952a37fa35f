import type { ReactElement } from 'react';
import type { SourceListAnswer } from '../../server/sources/answers.ts';
import { useCatalog, useWrite } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Failure, Loaded, Title } from '../parts/Status.tsx';

function Sources({ sources, presets }: SourceListAnswer): ReactElement {
  const add = useWrite((body: object) => ['POST', '/sources', body]);
  const remove = useWrite((name: string) => ['DELETE', `/sources/${encodeURIComponent(name)}`]);
  return (
    <>
      {sources.length === 0 && <p>There is none yet, so nothing outside is contacted.</p>}
      <ul className="matches">
        {sources.map(({ name, url }) => (
          <li key={name} className="row">
            <b dir="auto">{name}</b> <span className="gloss">{url}</span>
            <button
              className="plain"
              aria-label={`Remove ${name}`}
              onClick={() => remove.mutate(name)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
      <Failure error={add.error ?? remove.error} />
      <section>
        <h2>Add a well-known one</h2>
        <div className="row">
          {presets
            .filter(({ name }) => !sources.some((one) => one.name === name))
            .map(({ name, label }) => (
              <button key={name} onClick={() => add.mutate({ name })}>
                {label}
              </button>
            ))}
        </div>
      </section>
      <section>
        <h2>Add another SRU server</h2>
        <form
          key={sources.length}
          className="controls"
          onSubmit={(event) => add.mutate(fieldsOf(event))}
        >
          <Field name="name" label="Short name" required />
          <Field name="url" label="Address" type="url" required />
          <button className="primary">Add</button>
        </form>
      </section>
    </>
  );
}

function LoadedSources(): ReactElement {
  return (
    <Loaded query={useCatalog<SourceListAnswer>('/sources')}>
      {(data) => <Sources {...data} />}
    </Loaded>
  );
}

export default function SourcesPage(): ReactElement {
  return (
    <>
      <Title>Outside catalogs</Title>
      <h1>Outside catalogs</h1>
      <p>Catalogers copy records and headings from these. What they search for is sent to each.</p>
      <LoggedIn role="maintainer">{() => <LoadedSources />}</LoggedIn>
    </>
  );
}
