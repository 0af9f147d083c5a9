import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { none, Option, some, toPlain } from 'absentia';
import { expect, inject, it } from 'vitest';

it('crosses a worker thread and back with toPlain and Option.from', async () => {
  const worker = new Worker(
    `const { parentPort, workerData } = require('node:worker_threads');
     const { Option, toPlain } = require('node:module').createRequire(workerData.app)('absentia');
     parentPort.postMessage(workerData.sent.map((plain) => toPlain(Option.from(plain).map((a) => [a]))));`,
    {
      eval: true,
      workerData: {
        app: join(inject('app'), 'index.js'),
        sent: [some(1), some(undefined), none].map(toPlain),
      },
    },
  );
  const [received] = await once(worker, 'message');
  expect(received.map(Option.from)).toStrictEqual([some([1]), some([undefined]), none]);
});
