// The one box with which adding begins.
import { useIsFetching } from '@tanstack/react-query';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { Link } from 'react-router';
import { ENTITY_TYPES, isOneOf, LEVEL_TYPES, type Value } from '../../rules/entity.ts';
import { standardNumber } from '../../rules/text/standard-numbers.ts';
import type { SourceListAnswer } from '../../server/sources/answers.ts';
import { useSettings } from '../address.ts';
import { useAccount, useCatalog } from '../api.ts';
import { AddButton, useNewDraft } from '../parts/AddButton.tsx';
import { fieldsOf } from '../parts/forms.ts';
import { Failure } from '../parts/Status.tsx';
import { Found } from './Found.tsx';
import { useMaterial } from './use-material.tsx';

/** So many ISBNs are looked up at a time. */
const [AT_ONCE, LARGEST_FILE] = [10, 700_000];
const LOOKS_LIKE_MARC = /^\s*(?:=LDR|=\d{3} |<|\{|\[\s*\{|\d{5}[a-z ]{3}.{16}\d{12})/;

const isIsbn = (text: string): boolean => standardNumber(text)?.length === 13;

/** The ISBNs of a list, or else the text as one query. */
function queriesIn(text: string): string[] {
  const pieces = text.split(/[\s,;]+/).filter(Boolean);
  return pieces.length > 1 && pieces.filter(isIsbn).length > 1 ? [...new Set(pieces)] : [text];
}

const base64Of = (file: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve((reader.result as string).replace(/^.*?base64,/, ''));
    reader.onerror = () => reject(new Error('That file cannot be read.'));
    reader.readAsDataURL(file);
  });

function FromNothing({ q }: { q: string }): ReactElement {
  const [material, picker] = useMaterial('book');
  const typed: Value[] = [{ element: isIsbn(q) ? 'isbn' : 'title', text: q }];
  const titled = isIsbn(q) ? [] : typed;
  return (
    <div className="controls choices">
      <AddButton
        className="primary"
        type="work"
        material={material}
        statements={titled}
        inHand={material === 'book' || isIsbn(q) ? typed : []}
      />
      {picker}
    </div>
  );
}

export function FindRecord(): ReactElement {
  const [{ q = '' }, change] = useSettings();
  const [box, results] = [useRef<HTMLInputElement>(null), useRef<HTMLDivElement>(null)];
  const listed = useCatalog<SourceListAnswer>('/sources').data?.sources;
  const sources = listed?.map(({ name }) => name).filter((name) => name !== 'lc-authorities');
  const maintainer = useAccount()?.role === 'maintainer';
  const start = useNewDraft();
  const [refusal, setRefusal] = useState<Error | null>(null);
  const [shown, setShown] = useState(AT_ONCE);
  const queries = q ? queriesIn(q) : [];

  // The likeliest next step takes the focus, unless the cataloger has gone on to something else.
  const fetching = useIsFetching();
  useEffect(() => {
    const first = results.current?.querySelector<HTMLElement>(
      '[aria-busy=true], .choices :is(a, button)',
    );
    const idle = document.activeElement === box.current && box.current?.value === q;
    if (idle && queries.length === 1 && first?.ariaBusy !== 'true') first?.focus();
  }, [box, results, fetching, q, queries.length, sources?.length]);

  function take(file: Blob | undefined): void {
    setRefusal(
      file && file.size > LARGEST_FILE
        ? new Error('That is too large for one record. A maintainer can import it.')
        : null,
    );
    if (file && file.size <= LARGEST_FILE)
      base64Of(file).then((marc) => start.mutate({ marc }), setRefusal);
  }

  return (
    <div
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        if (event.dataTransfer.files.length === 0) return;
        event.preventDefault();
        take(event.dataTransfer.files[0]);
      }}
    >
      <form
        className="query"
        role="search"
        aria-label="Find a record"
        onSubmit={(event) => change({ q: fieldsOf(event).text?.trim() })}
      >
        <input
          ref={box}
          name="text"
          type="search"
          dir="auto"
          autoFocus
          aria-label="ISBN, title or author"
          placeholder="Scan an ISBN, or type a title or an author"
          defaultValue={q}
          onPaste={(event) => {
            const text = event.clipboardData.getData('text/plain');
            if (!LOOKS_LIKE_MARC.test(text)) return;
            event.preventDefault();
            take(new Blob([text]));
          }}
        />
        <button className="primary">Search</button>
      </form>
      <p className="gloss">
        You can also paste a list of ISBNs, or paste or drop one MARC record.{' '}
        {sources?.length === 0 &&
          (maintainer ? (
            <Link to="/sources">Add an outside catalog to copy from.</Link>
          ) : (
            'A maintainer can add outside catalogs to copy from.'
          ))}
      </p>
      <Failure error={refusal ?? start.error} />
      <div ref={results}>
        {sources &&
          queries.slice(0, shown).map((one) => (
            <section key={one} className="found" aria-label={one}>
              <h2 dir="auto">{one}</h2>
              <Found q={one} sources={sources} most={queries.length > 1 ? 2 : 20} />
              <FromNothing q={one} />
            </section>
          ))}
      </div>
      {queries.length > shown && (
        <button className="more" onClick={() => setShown(shown + AT_ONCE)}>
          Look up more ({queries.length - shown} left)
        </button>
      )}
      <section>
        <h2>Or add a heading by itself</h2>
        <div className="row small">
          {ENTITY_TYPES.filter((type) => !isOneOf(LEVEL_TYPES, type)).map((type) => (
            <AddButton key={type} className="plain" type={type} />
          ))}
        </div>
      </section>
    </div>
  );
}
