import { useState, type ReactElement } from 'react';
import { Link, useNavigate } from 'react-router';
import type { Imports } from '../../server/http/uploads/answers.ts';
import { usePages } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Failure, Loaded, More, Title } from '../parts/Status.tsx';
import { Bar } from '../parts/Bar.tsx';
import { nameOf, ImportStatus } from './parts.tsx';
import { size, useUpload } from './upload.ts';

function UploadForm({ limits }: Pick<Imports, 'limits'>): ReactElement {
  const navigate = useNavigate();
  const [files, setFiles] = useState<File[]>([]);
  const [upload, sent] = useUpload(limits);
  const onSuccess = (id: string): void => void navigate(`/import/${id}`);
  return (
    <form
      className="narrow uploading"
      onSubmit={(event) => {
        const { source, deleting } = fieldsOf(event);
        upload.mutate({ files, source, delete: !!deleting }, { onSuccess });
      }}
    >
      <p>Bring in another catalog’s records. You will see a preview before anything changes.</p>
      <Field
        type="file"
        label="Files"
        multiple
        required
        aria-describedby="formats"
        onChange={({ target }) => setFiles([...(target.files ?? [])])}
      />
      <p className="help" id="formats">
        MARC 21 or UNIMARC (ISO 2709, MARCXML, MarcEdit text, Aleph sequential or JSON), RIS, or a
        spreadsheet (.xlsx, CSV or TSV), gzipped or not. Up to {limits.files} files and{' '}
        {size(limits.bytes)} in all. Only catalogers will see the fields that are marked as private.
      </p>
      <Field name="source" label="Source (optional)" maxLength={200} aria-describedby="source" />
      <p className="help" id="source">
        The library that they come from. Give the same name each time, so that a changed record
        updates its own description and never another library’s.
      </p>
      <Field
        type="checkbox"
        name="deleting"
        label="Withdraw the records that they name"
        aria-describedby="deleting"
      />
      <p className="help" id="deleting">
        For a library’s file of deletions, or a list of record numbers. A record that is marked as
        deleted is withdrawn without this.
      </p>
      <Failure error={upload.error} />
      {upload.isPending && (
        <Bar label={`Uploading: ${size(sent.done)} of ${size(sent.total)}`} {...sent} />
      )}
      <button className="primary" disabled={upload.isPending}>
        Upload and preview
      </button>
    </form>
  );
}

function Uploading(): ReactElement {
  const query = usePages<Imports>('/imports');
  return (
    <Loaded query={query}>
      {({ pages }) => (
        <>
          <UploadForm limits={pages[0]!.limits} />
          <p className="gloss">
            To apply today’s matching to earlier imports,{' '}
            <Link to="/regroup">regroup the catalog</Link>.
          </p>
          {pages[0]!.imports.length > 0 && (
            <section>
              <h2>Recent imports</h2>
              <ol className="changes">
                {pages
                  .flatMap(({ imports }) => imports)
                  .map((job) => (
                    <li key={job.id}>
                      <Link className="summary" to={`/import/${job.id}`} dir="auto">
                        {nameOf(job)}
                      </Link>
                      <ImportStatus job={job} />
                    </li>
                  ))}
              </ol>
              <More pages={query} />
              <p className="gloss">
                Uploads and reports are kept for {pages[0]!.limits.days} days. Every import stays in
                the <Link to="/history?kind=import">history</Link>, and can be undone there.
              </p>
            </section>
          )}
        </>
      )}
    </Loaded>
  );
}

export default function UploadPage(): ReactElement {
  return (
    <>
      <Title>Import</Title>
      <h1>Import</h1>
      <LoggedIn role="maintainer">{() => <Uploading />}</LoggedIn>
    </>
  );
}
