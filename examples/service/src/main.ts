import { serve } from '@hono/node-server';
import { parseNumber } from 'absentia';
import { createApp } from './app';
import { connect, setting } from './database';
import { openStore } from './store';

const port = setting('PORT').flatMap(parseNumber).getOr(3000);
const hostname = setting('HOST').getOr('127.0.0.1');
const connection = connect();
const { fetch } = createApp(await openStore(connection));

const server = serve({ fetch, port, hostname }, (address) => {
  console.log(`Listening on http://${hostname}:${address.port}`);
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => server.close(() => void connection.close()));
}
