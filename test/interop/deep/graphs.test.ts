import { fromPlainDeep, none, Option, some, toNullableDeep, toPlainDeep } from 'absentia';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

class Row {}
class Redacted {
  toJSON() {
    return 'redacted';
  }
}
class Rows extends Array {}
class Tags extends Set {}
class Table extends Map {
  toJSON() {
    return Object.fromEntries(this);
  }
}

const field = (node, name, member) => (node[name] = member);
const hidden = (node, name, value) => Object.defineProperty(node, name, { value });
const item = (node, _, member) => node.push(member);
const entry = (node, name, member) => node.set(name, member);
// In an array of its own, since members that become equal would merge.
const element = (node, _, member) => node.add([member]);

/** How to make each kind of node, and the ways to put a member in it. */
const PLAIN = {
  record: [() => ({}), field],
  bare: [() => Object.create(null), field],
  array: [() => [], item, field],
  sparse: [() => new Array(2), item, field],
  map: [() => new Map(), entry],
  set: [() => new Set(), element],
};
const INSTANCES = {
  row: [() => new Row(), field, hidden],
  redacted: [() => new Redacted(), field],
  error: [() => new Error('message'), field, hidden],
  rows: [() => new Rows(), item, hidden],
  table: [() => new Table(), entry, field],
  tags: [() => new Tags(), element, field],
};
const KINDS = { ...PLAIN, ...INSTANCES };

/** Nodes, each with edges to any node or to a number, some of them through an Option. */
const plans = (...wraps) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...Object.keys(KINDS)),
      edges: fc.array(
        fc.record({ to: fc.nat(8), way: fc.nat(1), wrap: fc.constantFrom(...wraps) }),
        { maxLength: 3 },
      ),
    }),
    { minLength: 1, maxLength: 7 },
  );
const withOptions = plans('bare', 'bare', 'bare', 'bare', 'some', 'none');

function build(plan, form) {
  const nodes = plan.map(({ kind }) => KINDS[kind][0]());
  plan.forEach(({ kind, edges }, from) => {
    const [, ...ways] = KINDS[kind];
    edges.forEach(({ to, way, wrap }, index) => {
      const target = nodes[to] ?? to;
      const member = wrap === 'bare' ? target : form[wrap](target);
      ways[way % ways.length](nodes[from], `key${index}`, member);
    });
  });
  return nodes;
}

const isObject = (value) => typeof value === 'object' && value !== null;

const membersOf = (node) => [
  ...Reflect.ownKeys(node)
    .filter((key) => key !== 'stack')
    .map((key) => [key, node[key], Object.prototype.propertyIsEnumerable.call(node, key)]),
  ...(node instanceof Map || node instanceof Set
    ? [...node.values()].map((one) => ['entry', one])
    : []),
];

function reachable(root) {
  const seen = new Set([root]);
  for (const node of seen)
    for (const [, member] of membersOf(node)) if (isObject(member)) seen.add(member);
  return [...seen];
}

/**
 * A graph as a table, in which a number stands for each object. An object of `stops` stands for itself,
 * and is not looked into.
 */
function shapeOf(root, stops = []) {
  const numbers = new Map();
  const name = (value) => {
    if (!isObject(value)) return value;
    if (stops.includes(value)) return `stop ${stops.indexOf(value)}`;
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return `object ${numbers.get(value)}`;
  };
  const rows = [name(root)];
  for (const node of numbers.keys()) {
    const kind = [Array, Map, Set].find((base) => node instanceof base) ?? node.constructor;
    rows.push([
      kind,
      membersOf(node).map(([key, member, ...rest]) => [key, name(member), ...rest]),
    ]);
  }
  return rows;
}

const FORMS = {
  option: { some, none: () => none },
  plain: { some: (value) => ({ _tag: 'Some', value }), none: () => ({ _tag: 'None' }) },
  nullable: { some: (value) => value, none: () => null },
};

describe.each([
  { convert: toNullableDeep, from: 'option', to: 'nullable', isSought: Option.isOption },
  { convert: toPlainDeep, from: 'option', to: 'plain', isSought: Option.isOption },
  {
    convert: fromPlainDeep,
    from: 'plain',
    to: 'option',
    isSought: (node) => '_tag' in node && !Option.isOption(node),
  },
])('$convert.name of any graph', ({ convert, from, to, isSought }) => {
  const holds = (check, drawn = withOptions) =>
    fc.assert(
      fc.property(drawn, (plan) => void check(build(plan, FORMS[from]), plan)),
      { numRuns: 500 },
    );

  it('lets no Option survive', () => {
    holds(([root]) => expect(reachable([convert(root)]).filter(isSought)).toEqual([]));
  });

  it('has the shape of the same graph in the other form, and passes each instance that holds none', () => {
    holds((nodes, plan) => {
      const twins = build(plan, FORMS[to]);
      const passes = (_, at) => plan[at].kind in INSTANCES && !reachable(nodes[at]).some(isSought);
      expect(shapeOf(convert(nodes[0]), nodes.filter(passes))).toEqual(
        shapeOf(twins[0], twins.filter(passes)),
      );
    });
  });

  it('leaves its input as it was', () => {
    holds(([root]) => {
      const [before, objects] = [shapeOf(root), reachable(root)];
      convert(root);
      expect(shapeOf(root)).toEqual(before);
      expect(reachable(root).every((node, index) => node === objects[index])).toBe(true);
    });
  });

  it('changes no JSON where there is no Option', () => {
    const jsonOf = (value) => Option.tryCatch(() => JSON.stringify(value));
    holds(([root]) => expect(jsonOf(convert(root))).toEqual(jsonOf(root)), plans('bare'));
  });
});
