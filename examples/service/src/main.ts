import { serve } from '@hono/node-server';
import { createApp } from './app';
import { connect } from './database';
import { settings } from './settings';
import { openStore } from './store';

const { host, port } = settings;
const connection = connect();
const { fetch } = createApp(await openStore(connection));

const server = serve({ fetch, port, hostname: host }, (address) => {
  console.log(`Listening on http://${host}:${address.port}`);
});
server.on('error', (cause) => {
  throw new Error(`cannot listen at HOST=${host} PORT=${port}`, { cause });
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => server.close(() => void connection.close()));
}
