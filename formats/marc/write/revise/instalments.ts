import type { LoggedRecord, CatalogStates } from './source.ts';

/** A record as if it had itself supplied the copies that followed it in instalments. */
export function withInstalments<Whole extends LoggedRecord>(
  record: Whole,
  instalments: (LoggedRecord & Pick<CatalogStates, 'received'>)[],
): Whole {
  if (instalments.length === 0) return record;
  const places = new Map<string, number[]>();
  record.marc.fields.forEach((field, i) => {
    const text = JSON.stringify(field);
    places.set(text, [...(places.get(text) ?? []), i]);
  });
  const supplied = instalments.flatMap(({ marc, supplied: entries, received }) => {
    // Copies may be alike, and several may share one 852.
    const placeOf = marc.fields.map((field) => {
      const alike = places.get(JSON.stringify(field)) ?? [];
      return alike.length > 1 ? alike.pop() : alike[0];
    });
    return entries.map((entry) => ({ ...entry, received, field: placeOf[entry.field ?? -1] }));
  });
  return { ...record, supplied: [...record.supplied, ...supplied] };
}
