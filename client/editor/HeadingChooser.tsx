import { useQuery } from '@tanstack/react-query';
import { useEffect, useState, type ReactElement } from 'react';
import { isOneOf, LEVEL_TYPES, typeLabel, type EntityType } from '../../rules/entity.ts';
import { subjectParts, typedName } from '../../rules/headings/typed-headings.ts';
import { normalize, normalizedWords } from '../../rules/text/normalize.ts';
import type { BrowsePage, Result, Results } from '../../projections/answers/lists.ts';
import type { DraftedHeading } from '../../server/drafts/answers.ts';
import type { FoundHeadings } from '../../server/sources/answers.ts';
import { send, useCatalog, withParameters } from '../api.ts';
import { Gloss } from '../parts/ResultList.tsx';
import { Chooser, type Option } from './Chooser.tsx';

/** The types that can be subdivided, and that the Library of Congress has headings of. */
const ESTABLISHED: EntityType[] = [
  'concept',
  'place',
  'genre-form',
  'person',
  'corporate-body',
  'conference',
];
const [PAUSE_MILLISECONDS, SHORTEST_OUTSIDE, MOST_BEGUN] = [400, 3, 4];

interface Props {
  label: string;
  types: readonly EntityType[];
  autoFocus?: boolean;
  onExisting: (id: string, heading: string) => void;
  /** For one that is new, with any parts that are new too. Absent where only existing ones will do. */
  onNew?:
    | {
        named: (type: EntityType, text: string) => void;
        drafted: (heading: DraftedHeading) => void;
      }
    | undefined;
  /** Options that go before the catalog's. */
  leading?: (q: string) => Option[];
  onSkip?: (input: Element) => void;
}

function useOwnHeadings(
  q: string,
  types: readonly EntityType[],
): { results: Result[]; loading: boolean } {
  const type = types.join();
  const found = useCatalog<Results>(q ? '/search' : undefined, { q: `${q}*`, type, limit: 12 });
  // Headings and variants that begin with the words go first, as they do in the index.
  const nearby = useCatalog<BrowsePage>(q ? '/browse' : undefined, { from: q, type, limit: 30 });
  const exactness = ({ heading, count = 0 }: Result): number =>
    normalize(heading) === normalize(q) ? count + 1 : 0;
  const begun = (nearby.data?.entries ?? [])
    .filter(({ heading }) => normalize(heading).startsWith(normalize(q)))
    .map((entry) => ({ ...entry, heading: entry.see ?? entry.heading }))
    // The subject "Jazz" goes before the works that only have that title, and the most used first.
    .sort((a, b) => exactness(b) - exactness(a))
    .slice(0, MOST_BEGUN);
  const results = new Map([...begun, ...(found.data?.results ?? [])].map((one) => [one.id, one]));
  return { results: [...results.values()], loading: found.isFetching || nearby.isFetching };
}

/** An outside source is asked only when the typing pauses. */
function useOutsideHeadings(
  typed: string,
  types: readonly EntityType[],
): FoundHeadings['sources'][number] | undefined {
  const [q, setQ] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setQ(typed), PAUSE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [typed]);
  const type = ESTABLISHED.filter((one) => types.includes(one)).join();
  const url = withParameters('/sources/headings', { q, type });
  const enabled = q.length >= SHORTEST_OUTSIDE && type !== '';
  const { data } = useQuery({
    queryKey: [url],
    queryFn: () => send<FoundHeadings>('GET', url),
    enabled,
    retry: false,
  });
  return q === typed ? data?.sources[0] : undefined;
}

/** A heading that is typed out is not taken for a longer one: "Ames, Jo" is not "Ames, John". */
export function couldBeMeant(q: string, { heading }: Result): boolean {
  if (subjectParts(q).length > 1) return normalize(heading) === normalize(q);
  const words = normalizedWords(heading);
  return !q.includes(',') || normalizedWords(q).every((word) => words.includes(word));
}

/** A heading is chosen from those that match what is typed, or made on the spot. */
export function HeadingChooser(props: Props): ReactElement {
  const { label, types, autoFocus, onExisting, onNew } = props;
  const [typed, setTyped] = useState('');
  const q = typed.trim();
  const { results, loading } = useOwnHeadings(q, types);
  const outside = useOutsideHeadings(q, onNew ? types : []);
  const take = async (body: object): Promise<void> =>
    onNew!.drafted(await send<DraftedHeading>('POST', '/drafts/headings', body));

  const drafted = props.leading?.(q) ?? [];
  const existing = (result: Result): Option => ({
    id: result.id,
    text: result.heading,
    gloss: (
      <>
        <Gloss result={result} typed /> <span className="gloss">{result.detail}</span>
      </>
    ),
    choose: () => onExisting(result.id, result.heading),
  });
  const established = (outside?.headings ?? []).map(({ key, heading }) => ({
    id: key,
    text: heading,
    gloss: <span className="gloss">from the Library of Congress</span>,
    choose: () => take({ copy: key }),
  }));
  const parts = subjectParts(q);
  const subdivided = parts.length > 1 && types.includes('concept');
  const likeliest = typedName(parts[0] ?? '').length > 1 ? 'person' : 'concept';
  // The levels below a work are made under their parent, not from a name.
  const fresh = (onNew ? types : [])
    .filter((type) =>
      subdivided ? ESTABLISHED.includes(type) : type === 'work' || !isOneOf(LEVEL_TYPES, type),
    )
    .sort((a, b) => Number(b === likeliest) - Number(a === likeliest))
    .map((type) => ({
      id: type,
      text: `New ${typeLabel(type)} “${q}”`,
      choose: () =>
        subdivided || (parts.length > 1 && type === 'genre-form')
          ? take({ type, text: q })
          : onNew!.named(type, q),
    }));
  const [meant, others] = [true, false].map((wanted) =>
    results.filter((one) => couldBeMeant(q, one) === wanted).map(existing),
  );
  const options =
    drafted.length + meant!.length > 0
      ? [...drafted, ...meant!, ...others!, ...established, ...fresh]
      : [...fresh.slice(0, 1), ...others!, ...established, ...fresh.slice(1)];

  return (
    <Chooser
      label={label}
      placeholder="Type part of a heading"
      typed={typed}
      onType={setTyped}
      options={q ? options : []}
      loading={loading}
      nothing={loading ? 'Searching…' : 'No heading matches.'}
      warning={outside?.error}
      autoFocus={autoFocus}
      onSkip={props.onSkip}
    />
  );
}
