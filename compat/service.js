import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { here } from './app.js';
import { printedUrl } from './server.js';

/** Starts examples/service by a command, and gives a way to call it over HTTP and a way to stop it. */
export async function startService(args, env, stderr = 'inherit') {
  const service = spawn('npm', args, {
    cwd: here('..'),
    env: {
      ...process.env,
      PORT: '0',
      HOST: '',
      DATABASE_URL: '',
      TZ: 'America/Los_Angeles',
      ...env,
    },
    stdio: ['ignore', 'pipe', stderr],
    // In a group of its own, so that a signal reaches the server behind npm.
    detached: true,
  });
  const closed = once(service, 'close');
  let stopped;

  const origin = await printedUrl(service, /Listening on (\S+)\n/);

  return {
    origin,
    stop: () => (stopped ??= (process.kill(-service.pid, 'SIGINT'), closed)),
    async call(method, path, body, type = 'application/json') {
      const response = await fetch(`${origin}/subscriptions${path}`, {
        method,
        headers: { 'content-type': type },
        signal: AbortSignal.timeout(30_000),
        body: typeof body === 'string' ? body : JSON.stringify(body),
      });
      return [response.status, await response.json()];
    },
  };
}
