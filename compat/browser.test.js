import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { build, preview } from 'vite';
import { APP, assertChecksHold } from './app.js';
import { visit } from './chromium.js';

test('Chromium, through a Vite build', { timeout: 120_000 }, async (t) => {
  const config = { root: APP, configFile: false, logLevel: 'error' };
  await build(config);

  let receive;
  const answers = new Promise((resolve) => (receive = resolve));
  const configurePreviewServer = ({ middlewares }) => {
    middlewares.use('/answers', async (request, response) => {
      receive(await text(request));
      response.end();
    });
  };
  const server = await preview({
    ...config,
    preview: { host: '127.0.0.1', port: 0 },
    plugins: [{ name: 'answers', configurePreviewServer }],
  });
  t.after(() => server.close());

  await assertChecksHold(await visit(server.resolvedUrls.local[0], answers));
});
