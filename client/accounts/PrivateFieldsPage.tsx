import type { ReactElement } from 'react';
import type { PrivateFields } from '../../projections/answers/privacy.ts';
import { useCatalog, useWrite } from '../api.ts';
import { Field } from '../parts/Field.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { LoggedIn } from '../parts/LoggedIn.tsx';
import { Failure, Loaded, Title } from '../parts/Status.tsx';

const listIn = (text = '', between: RegExp): string[] =>
  text
    .split(between)
    .map((one) => one.trim())
    .filter(Boolean);

function NamesForm(): ReactElement {
  const query = useCatalog<PrivateFields>('/private-fields');
  const save = useWrite((body: object) => ['PUT', '/private-fields', body]);
  return (
    <Loaded query={query}>
      {(named) => (
        <form
          className="narrow"
          onChange={() => save.isPending || save.reset()}
          onSubmit={(event) => {
            const { tags, columns } = fieldsOf(event);
            save.mutate({
              tags: listIn(tags?.replace(/\s+\$/g, '$'), /[\s,;]/),
              columns: listIn(columns, /\n/),
            });
          }}
        >
          <Field
            name="tags"
            label="Tags and subfields, such as 590 or 852$p"
            defaultValue={named.tags.join(', ')}
            autoComplete="off"
          />
          <label className="field">
            <span>Headings of spreadsheet columns, one to a line</span>
            <textarea name="columns" rows={4} dir="auto" defaultValue={named.columns.join('\n')} />
          </label>
          {named.warnings.map((warning) => (
            <p key={warning} className="notice">
              {warning}
            </p>
          ))}
          <Failure error={save.error} />
          <p role="status">
            {save.isPending && 'Going through the whole catalog. Other changes wait meanwhile.'}
            {save.isSuccess && 'Saved. This applies to every record in the catalog.'}
          </p>
          <button className="primary" disabled={save.isPending}>
            Save
          </button>
        </form>
      )}
    </Loaded>
  );
}

export default function PrivateFieldsPage(): ReactElement {
  return (
    <>
      <Title>Private fields</Title>
      <h1>Private fields</h1>
      <p>
        Private fields are kept whole, and shown only to those who are logged in. What MARC marks as
        private always is, such as a 541 with first indicator 0, or an 852 $x. Name here whatever
        else your records keep from the public.
      </p>
      <LoggedIn role="maintainer">{() => <NamesForm />}</LoggedIn>
    </>
  );
}
