import { PREVIEW_SIZE } from './preview.ts';
import { TYPES } from './types.ts';

export function manifestOf(name: string, origin: string): object {
  const service = `${origin}/reconcile`;
  const suggesting = (kind: string) => ({ service_url: service, service_path: `/suggest/${kind}` });
  return {
    versions: ['0.2'],
    name,
    identifierSpace: `${origin}/entities/`,
    schemaSpace: `${service}#`,
    defaultTypes: TYPES,
    view: { url: `${origin}/entities/{{id}}` },
    preview: { url: `${service}/preview?id={{id}}`, ...PREVIEW_SIZE },
    suggest: {
      entity: suggesting('entity'),
      type: suggesting('type'),
      property: suggesting('property'),
    },
  };
}
