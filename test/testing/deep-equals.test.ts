// What the default equality of the laws does with a value that has no class, or no enumerable field.
import { runInNewContext } from 'node:vm';
import { checkLaws, monoidLaws, roundTripLaw } from 'absentia/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const BROKEN = /^Broken law: round trip[^]*failed by returning false/;
const codec = (make, encode, decode) => () =>
  checkLaws(roundTripLaw(fc.string({ minLength: 1 }).map(make), encode, decode));
const hiding = (object, key, value) => Object.defineProperty(object, key, { value });

describe('an error', () => {
  const byMessage = (make, decode = make) => codec(make, (error) => error.message, decode);

  it.each([Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError])(
    'of %o is its class and its message',
    (Class) => {
      const make = (message) => new Class(message);
      const Other = Class === Error ? TypeError : Error;
      byMessage(make)();
      expect(byMessage(make, () => new Class())).toThrow(BROKEN);
      expect(byMessage(make, (message) => new Other(message))).toThrow(BROKEN);
    },
  );

  it("equals another realm's, and its own clone", () => {
    const Foreign = runInNewContext('Error');
    byMessage(Error, Foreign)();
    byMessage(Foreign, Error)();
    codec(Error, structuredClone, (clone) => clone)();
  });

  it('is compared in a record, and by monoidLaws', () => {
    const make = (message) => ({ errors: [new Error(message)] });
    codec(make, ({ errors }) => errors[0].message, make)();
    const joined = (a, b) => new Error(a.message + b.message);
    checkLaws(monoidLaws(fc.string().map(Error), joined, new Error('')));
  });

  it('is watched by monoidLaws, in a list that a step changes', () => {
    const errors = fc.array(fc.string().map(Error));
    const append = (a, b) => (a.length ? (a.push(...b), a) : b);
    expect(() => checkLaws(monoidLaws(errors, append, []))).toThrow('A step changed its input');
    checkLaws(monoidLaws(errors, (a, b) => [...a, ...b], []));
  });

  it('is not its stack', () => {
    byMessage((stack) => Object.assign(new Error(stack), { stack }), Error)();
  });

  it('differs from one that has a field', () => {
    const coded = (message) => Object.assign(new Error(message), { code: 1 });
    expect(byMessage(Error, coded)).toThrow(BROKEN);
    expect(byMessage(coded, Error)).toThrow(BROKEN);
  });

  const Mine = class SyntaxError extends Error {
    #line = 1;
    get line() {
      return this.#line;
    }
  };
  const old = Object.create(Error.prototype, { code: { value: 1 } });

  it.each([
    ['a cause', (message) => new Error(message, { cause: 1 }), Error],
    ['a hidden code', (message) => hiding(new Error(message), 'code', 1), Error],
    ['a symbol', (message) => Object.assign(new Error(message), { [Symbol()]: 1 }), Error],
    ["a user's class of a built-in name", (message) => new Mine(message), SyntaxError],
    ['a prototype in between', (message) => Object.setPrototypeOf(Error(message), old), Error],
    ['other errors', (message) => AggregateError([1], message), (m) => AggregateError([], m)],
  ])('is refused where it has %s, on either side', (_, rich, poor) => {
    const refusal =
      /Cannot see inside this \w*Error, which may hold more than a message: give roundTripLaw an equals function/;
    expect(byMessage(rich, poor)).toThrow(refusal);
    expect(byMessage(poor, rich)).toThrow(refusal);
  });
});

describe('an object whose prototype has no constructor', () => {
  const on = (prototype) => (name) => Object.assign(Object.create(prototype), { name });
  const bare = on(Object.create(null));

  it('is a record, if it inherits nothing', () => {
    codec(bare, JSON.stringify, JSON.parse)();
    codec(bare, ({ name }) => name, bare)();
    expect(codec(bare, () => '', bare)).toThrow(BROKEN);
    expect(codec(bare, () => '{}', JSON.parse)).toThrow(BROKEN);
  });

  it('is watched for a change, as any record is', () => {
    const take = (record) => [record.name, (record.name = '')][0];
    expect(codec(bare, take, bare)).toThrow('A step changed its input');
  });

  it.each([
    ['a field', { __proto__: null, role: 'admin' }],
    ['a field beside a null constructor', { constructor: null, role: 'admin' }],
    ['a hidden field', hiding(Object.create(null), 'role', 'admin')],
    ['a field from further up', Object.create({ __proto__: null, role: 'admin' })],
  ])('is refused, if it inherits %s', (_, prototype) => {
    const refusal =
      'Cannot see inside an object with no class that may inherit fields: give roundTripLaw an equals function';
    expect(codec(on(prototype), JSON.stringify, JSON.parse)).toThrow(refusal);
    expect(codec(bare, ({ name }) => name, on(prototype))).toThrow(refusal);
  });
});

it.each(['Lotus', '', 0, false])('takes for a record what inherits the constructor %j', (data) => {
  const make = (name) => Object.assign(Object.create({ constructor: data }), { name });
  codec(make, JSON.stringify, JSON.parse)();
  expect(codec(make, () => '{}', JSON.parse)).toThrow(BROKEN);
});
