// HTML from templates in which every text is escaped, unless it came from such a template itself.
import { xmlText } from '../../../formats/xml.ts';

export class Markup {
  constructor(readonly html: string) {}
}

export type Content = Markup | string | number | false | undefined | Content[];

function htmlOf(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (Array.isArray(content)) return content.map(htmlOf).join('');
  return content === false || content === undefined ? '' : xmlText(String(content));
}

export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return new Markup(parts.map((part, i) => part + htmlOf(contents[i])).join(''));
}

/** JSON for a script element. With no `<` in it, no text can close the element. */
export const scriptJson = (data: unknown): Markup =>
  new Markup(JSON.stringify(data).replaceAll('<', '\\u003c'));
