import { kindOf } from '../../sentinel/kind';
import { isOpaque } from './kinds';

/** Tells which objects lead to an Option. It looks at each object once, however often it is asked. */
export class Search {
  /** Each object that has been met, and those that refer to it. */
  private readonly referrers = new Map<object, object[]>();
  private readonly holding = new Set<object>();

  constructor(
    private readonly isOption: (value: object) => boolean,
    /** Called with the getters that led to an object, since getters can make new ones for ever. */
    private readonly checkDepth: (getters: number) => void,
  ) {}

  holdsOption(start: object): boolean {
    if (!this.referrers.has(start)) this.explore(start);
    return this.holding.has(start);
  }

  private explore(start: object): void {
    this.referrers.set(start, []);
    const pending = [{ holder: start, getters: 0 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { holder, getters } = next;
      this.checkDepth(getters);
      forEachMember(holder, (member, isFromGetter) => {
        if (typeof member !== 'object' || member === null) return;
        if (this.isOption(member) || this.holding.has(member)) this.mark(holder);
        else if (this.referrers.has(member)) this.referrers.get(member)?.push(holder);
        else if (!isOpaque(member)) {
          this.referrers.set(member, [holder]);
          pending.push({ holder: member, getters: getters + Number(isFromGetter) });
        }
      });
    }
  }

  /** Notes that an object holds an Option, and so do all that lead to it, round any cycle. */
  private mark(holder: object): void {
    const pending = [holder];
    for (const object of pending) {
      if (this.holding.has(object)) continue;
      this.holding.add(object);
      for (const referrer of this.referrers.get(object) as object[]) pending.push(referrer);
    }
  }
}

function forEachMember(
  holder: object,
  visit: (member: unknown, isFromGetter: boolean) => void,
): void {
  const kind = kindOf(holder);
  if (kind === 'Map' || kind === 'Set') {
    for (const entry of attempt(() => [...(holder as Set<unknown>)]) ?? []) visit(entry, false);
  }
  for (const key of Reflect.ownKeys(holder)) {
    const field = Object.getOwnPropertyDescriptor(holder, key);
    if (!field?.get) visit(field?.value, false);
    // A hidden getter is no data: it may do work, or warn that it is deprecated.
    else if (field.enumerable)
      visit(
        attempt((): unknown => Reflect.get(holder, key)),
        true,
      );
  }
}

/** What cannot be read leads nowhere, and is no reason to fail an object that may pass as it is. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
