// What an operator can see of a server: a log line for each request, and Prometheus metrics.
import { Router, type Request } from 'express';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import pTimeout from 'p-timeout';
import { CATALOG_STREAM } from '../../../events/store/log.ts';
import { SetsInMemory } from '../../../projections/sets/in-memory.ts';
import type { Services } from '../context/services.ts';

const GAUGES = {
  position: 'The last change that this server shows',
  projection_lag: 'Changes in the log that this server does not show yet',
  store_up: 'Whether the store answers',
  columns_ready: 'Whether searches have their columns in memory, without which large ones are slow',
  rooms: 'Drafts in memory',
  editors: 'Accounts in those drafts, counted once for each',
};
const BUCKETS = [0.005, 0.015, 0.05, 0.15, 0.5, 2, 10];
const STORE_MILLISECONDS = 2000;

/** The route's pattern and never the path, which would make a series for each entity. */
const routeOf = ({ route }: Request): string =>
  (route as { path?: string } | undefined)?.path ?? 'other';

export function monitoring(services: Services): Router {
  const { store, drafts, log } = services;
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const latency = new Histogram({
    name: 'collocate_request_duration_seconds',
    help: 'Time to answer a request',
    labelNames: ['method', 'route', 'status'],
    buckets: BUCKETS,
    registers,
  });
  const gauges = Object.entries(GAUGES).map(
    ([name, help]) =>
      [
        name as keyof typeof GAUGES,
        new Gauge({ name: `collocate_${name}`, help, registers }),
      ] as const,
  );

  async function measure(): Promise<Record<keyof typeof GAUGES, number>> {
    const head = await pTimeout(store.head(CATALOG_STREAM), {
      milliseconds: STORE_MILLISECONDS,
    }).catch(() => undefined);
    const position = services.position();
    const rooms = drafts.rooms.all().filter(({ closed }) => !closed);
    return {
      position,
      projection_lag: Math.max((head ?? 0) - position, 0),
      store_up: Number(head !== undefined),
      columns_ready: Number(services.read(({ sets }) => sets instanceof SetsInMemory)),
      rooms: rooms.length,
      editors: rooms.reduce((sum, { editors }) => sum + editors.length, 0),
    };
  }

  return Router()
    .use((request, response, next) => {
      // Neither the query nor any header is logged, since a credential may be in either.
      const { method, path, ip } = request;
      const stop = latency.startTimer();
      response.on('finish', () => {
        const status = response.statusCode;
        const seconds = stop({ method, route: routeOf(request), status });
        log.info({ method, path, status, ip, ms: Math.round(seconds * 1000) }, 'request');
      });
      next();
    })
    .get('/metrics', async (_request, response) => {
      const values = await measure();
      for (const [name, gauge] of gauges) gauge.set(values[name]);
      response.set({ 'Content-Type': registry.contentType, 'Cache-Control': 'no-store' });
      response.end(await registry.metrics());
    });
}
