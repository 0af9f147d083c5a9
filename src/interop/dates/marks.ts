import { computeIfAbsent } from '../maps';
import type { DateDialect } from './dialects';
import { timeOfText } from './read';

const times = /* @__PURE__ */ new Map<string, number>();

/** NaN for a mark that is a word. Each is read once, or the marks would cost more than the input. */
export function timeOfMark(mark: string, { order }: DateDialect): number {
  return computeIfAbsent(times, order ? `${order}\n${mark}` : mark, () => timeOfText(mark, order));
}
