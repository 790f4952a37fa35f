// What express itself has been given to serve, whoever declared it and however.
import { Router } from 'express';
import { vi } from 'vitest';
import { createApp } from '../../server/http/start/app.ts';
import { USUAL_LIMITS } from '../../server/http/context/services.ts';
import { newFolder } from './folders.ts';

/** Each route as its method and whole path, such as `POST /api/merges`. */
export function routesServed() {
  // A layer forgets the path that it was mounted at, so that is noted as each is added.
  const [mounts, { use }] = [new Map(), Router.prototype];
  const noting = vi.spyOn(Router.prototype, 'use').mockImplementation(function (...given) {
    const { length } = this.stack;
    use.apply(this, given);
    const paths = [given[0]].flat().filter((one) => typeof one === 'string');
    for (const layer of this.stack.slice(length)) mounts.set(layer, paths[0] ? paths : ['']);
    return this;
  });
  const parts = { accounts: {}, drafts: {}, writer: {}, identity: {} };
  const services = { ...parts, limits: USUAL_LIMITS, data: newFolder() };
  const { router } = createApp(services, services);
  noting.mockRestore();

  const joined = (base, path) => `${base}${path}`.replace(/\/$/, '');
  const routesIn = ({ stack }, base) =>
    stack.flatMap((layer) => {
      const { route, handle } = layer;
      if (handle.stack)
        return mounts.get(layer).flatMap((at) => routesIn(handle, joined(base, at)));
      return Object.keys(route?.methods ?? {}).flatMap((method) =>
        [route.path]
          .flat()
          .map((path) => `${method.replace('_', '').toUpperCase()} ${joined(base, path)}`),
      );
    });
  return [...new Set(routesIn(router, ''))];
}
