// What a KurrentDB server keeps, and its rules for appending and reading. Revisions count from 0.
import { EventEmitter } from 'node:events';

export class Streams {
  all = new Map();
  /** Emits each new event under its stream's name. */
  appended = new EventEmitter().setMaxListeners(0);

  events(name) {
    return this.all.get(name) ?? [];
  }

  metadata(name) {
    return JSON.parse(this.events(`$$${name}`).at(-1)?.data.toString() ?? '{}');
  }

  /** Nothing is ever scavenged here, so lowering `$tb` brings events back, as it can on a server. */
  visible(name) {
    const { $tb = 0, $maxCount = Infinity, $maxAge = Infinity } = this.metadata(name);
    const events = this.events(name);
    return events
      .slice(Math.max($tb, events.length - $maxCount))
      .filter(({ created }) => Date.now() - created <= $maxAge * 1000);
  }

  /** `expected` is the last revision, -1 for no stream, or 'any'. Gives nothing on a conflict. */
  append(name, expected, proposed) {
    const events = this.events(name);
    const from =
      expected === 'any' ? events.findLastIndex(({ id }) => id === proposed[0]?.id) : expected + 1;
    // The same ids at the same place are one write sent twice, which succeeds and adds nothing.
    if (proposed.length > 0 && proposed.every(({ id }, i) => events[from + i]?.id === id)) {
      return from + proposed.length - 1;
    }
    if (expected !== 'any' && from !== events.length) return undefined;
    const added = proposed.map((event, i) => ({
      ...event,
      revision: events.length + i,
      created: Date.now(),
    }));
    events.push(...added);
    this.all.set(name, events);
    for (const event of added) this.appended.emit(name, event);
    return events.length - 1;
  }
}
