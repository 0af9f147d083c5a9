import { lookup, Option, parseNumber } from 'absentia';
import { defaults } from './defaults.js';

export function portOf(settings) {
  return Option.gen(function* () {
    return yield* parseNumber(yield* lookup(settings, 'port'));
  });
}

export const summary = `${defaults.join(' ')}, compiled: ${!/function ?\*/.test(String(portOf))}`;
