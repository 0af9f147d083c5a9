import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import { APP } from './app.js';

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

/** Keeps a page open until it has given its answer. */
export async function visit(url, answer) {
  const profile = `--user-data-dir=${mkdtempSync(join(APP, 'profile-'))}`;
  const browser = spawn('chromium', [...FLAGS, profile, url], { stdio: 'ignore' });
  const failure = once(browser, 'exit').then(
    ([status]) => new Error(`Chromium ended with status ${status} before the page answered`),
    (cause) => new Error('Cannot start `chromium`: install it, and put it on PATH', { cause }),
  );
  const outcome = await Promise.race([answer, failure]);
  browser.kill();
  if (outcome instanceof Error) throw outcome;
  return outcome;
}

/** Bundles a module of the installed project, and gives its default export as a page works it out. */
export async function inBrowser(file, { mode = 'production', alias } = {}) {
  const [{ contents }] = buildSync({
    entryPoints: [join(APP, file)],
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    alias,
    conditions: [mode],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  }).outputFiles;
  const page = `<script type="module">
    const answer = await import('/module.js').then((module) => module.default, (error) => error.stack);
    fetch('/', { method: 'POST', body: JSON.stringify(answer) });
  </script>`;

  let receive;
  const answer = new Promise((resolve) => (receive = resolve));
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') receive(JSON.parse(await text(request)));
    const isModule = request.url === '/module.js';
    response.setHeader('content-type', isModule ? 'text/javascript' : 'text/html');
    response.end(isModule ? contents : page);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return visit(`http://127.0.0.1:${server.address().port}`, answer).finally(() => server.close());
}
