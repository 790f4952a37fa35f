import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { Role } from '../../server/accounts/roles.ts';
import { useSettings } from '../address.ts';
import { useAccount, withParameters } from '../api.ts';
import { Title } from '../parts/Status.tsx';
import { Dismissed } from './Dismissed.tsx';
import { Pairs } from './Pairs.tsx';
import { Qualifiers } from './Qualifiers.tsx';

interface List {
  name?: string;
  label: string;
  Shown: () => ReactElement;
  /** The keys that work for any account, and those that take a reviewer's. */
  keys: Partial<Record<Role, Record<string, string>>>;
}

const LISTS: List[] = [
  {
    label: 'Likely duplicates',
    Shown: Pairs,
    keys: {
      cataloger: { m: 'merge', s: 'swap', x: 'tick', o: 'more choices', u: 'undo' },
      reviewer: { d: 'dismiss' },
    },
  },
  {
    name: 'qualifiers',
    label: 'Provisional qualifiers',
    Shown: Qualifiers,
    keys: { cataloger: { c: 'confirm', r: 'reword' } },
  },
  { name: 'dismissed', label: 'Dismissed', Shown: Dismissed, keys: { reviewer: { u: 'undo' } } },
];

export default function DuplicatesPage(): ReactElement {
  const [[{ list }], role] = [useSettings(), useAccount()?.role];
  const shown = LISTS.find(({ name }) => name === list) ?? LISTS[0]!;
  const keys = {
    j: 'next',
    k: 'previous',
    ...(role && shown.keys.cataloger),
    ...(role && role !== 'cataloger' && shown.keys.reviewer),
  };
  return (
    <>
      <Title>Duplicates</Title>
      <h1>Duplicates</h1>
      <nav className="row small lists" aria-label="Lists">
        {LISTS.map((one) => (
          <Link
            key={one.label}
            to={withParameters('/duplicates', { list: one.name })}
            aria-current={one === shown ? 'page' : undefined}
          >
            {one.label}
          </Link>
        ))}
      </nav>
      <p className="row gloss">
        {Object.entries(keys).map(([key, does]) => (
          <span key={key}>
            <kbd>{key}</kbd> {does}
          </span>
        ))}
      </p>
      <shown.Shown />
    </>
  );
}
