// Applying today's matching to the records that are already imported.
import { Refusal } from '../../../events/refusal.ts';
import type { Services } from '../context/services.ts';
import { regrouping as answer } from '../regrouping/answers.ts';
import { previewQuery } from './inputs.ts';
import { route, type Route } from './route.ts';

const REGROUPING = { role: 'maintainer', answer } as const;

export function regroupingRoutes({ regrouping, uploads }: Services): Route[] {
  return [
    route('GET /regrouping', {
      ...REGROUPING,
      id: 'getRegrouping',
      summary: 'How this server’s last regrouping, or its preview, stands',
      run: () => regrouping.describe(),
    }),
    route('POST /regrouping', {
      ...REGROUPING,
      id: 'regroup',
      summary: 'Start regrouping the imported records, or a preview of that',
      query: previewQuery,
      status: 202,
      run({ account, query: { preview = false } }) {
        if (!preview && uploads.importing)
          throw new Refusal('conflict', 'An import is running. Try again when it has finished.');
        regrouping.start(account.name, preview);
        return regrouping.describe();
      },
    }),
    route('POST /regrouping/stop', {
      ...REGROUPING,
      id: 'stopRegrouping',
      summary: 'Stop the regrouping or its preview',
      async run() {
        await regrouping.stop();
        return regrouping.describe();
      },
    }),
  ];
}
