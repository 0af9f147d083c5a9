import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { build, preview } from 'vite';
import { APP, assertChecksHold } from './app.js';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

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

  const profile = `--user-data-dir=${mkdtempSync(join(APP, 'profile-'))}`;
  const browser = spawn('chromium', [...FLAGS, profile, server.resolvedUrls.local[0]], {
    stdio: 'ignore',
  });
  t.after(() => browser.kill());
  const failure = once(browser, 'exit').then(
    ([status]) => new Error(`Chromium ended with status ${status} before the page answered`),
    (cause) => new Error('Cannot start `chromium`: install it, and put it on PATH', { cause }),
  );
  const outcome = await Promise.race([answers, failure]);
  if (outcome instanceof Error) throw outcome;
  await assertChecksHold(outcome);
});
