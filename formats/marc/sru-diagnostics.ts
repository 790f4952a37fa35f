// The diagnostics of an SRU answer, which stand in place of one record or of them all.

const PARTS = ['uri', 'message', 'details'];

export class SruDiagnostics {
  private parts: Record<string, string> = {};

  /** Takes each element that closes outside a MARC record, and says what a diagnostic told. */
  closed(name: string, text: string): string | undefined {
    if (PARTS.includes(name)) this.parts[name] = text.replace(/\s+/g, ' ').trim().slice(0, 300);
    if (name !== 'diagnostic') return undefined;
    const { uri, message, details } = this.parts;
    this.parts = {};
    const cause = [message, details].filter(Boolean).join(': ').replace(/\.$/, '');
    return [cause || 'no reason is given', uri && `(${uri})`].filter(Boolean).join(' ');
  }
}
