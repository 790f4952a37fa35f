// Subjects of one scheme, of which one has the other's heading as a variant.
import type { Entity } from '../../entity.ts';
import type { Heading } from '../../headings/index.ts';
import { filing, type Facts, type Family, type Filing } from './match.ts';
import { quoted } from '../comparison.ts';

interface Termed extends Facts {
  /** Its text, if it is a variant and not the heading. */
  variant?: string | undefined;
}

export const TERMS: Family<Termed> = {
  name: 'term',
  compare(a, b) {
    if (!a.variant === !b.variant) return undefined;
    const holder = a.variant ? a : b;
    return { reason: 'variant-name', detail: quoted(holder.variant!), favours: holder.id };
  },
};

export function termFilings({ id, type }: Entity, { identity, variants }: Heading): Filing[] {
  return [{ identity, text: undefined }, ...variants].flatMap((form) =>
    form.identity
      ? filing(TERMS, type, [form.identity], { id, order: form.text ?? '', variant: form.text })
      : [],
  );
}
