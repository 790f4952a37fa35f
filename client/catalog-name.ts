/** The name that the catalog's maintainer has given it. The server writes it into every page. */
export const CATALOG_NAME =
  document.querySelector<HTMLMetaElement>('meta[name=application-name]')?.content ?? 'Collocate';
