// The environment. What is missing or empty is None or has a default, and what is wrong is an error.
import { nonEmpty, parseNumber } from 'absentia';

function toPort(text: string): number {
  return parseNumber(text)
    .filter((port) => Number.isInteger(port) && port >= 0 && port <= 65535)
    .getOrThrow(() => new Error(`PORT must be a whole number from 0 to 65535, got "${text}"`));
}

export const settings = {
  host: nonEmpty(process.env.HOST).getOr('127.0.0.1'),
  port: nonEmpty(process.env.PORT).map(toPort).getOr(3000),
  databaseUrl: nonEmpty(process.env.DATABASE_URL),
  dataDir: nonEmpty(process.env.DATA_DIR).getOr('memory://'),
};
