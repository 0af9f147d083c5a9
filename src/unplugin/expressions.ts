// Takes `yield*` out of expressions. It becomes steps, which are statements that run first, and
// whatever the language would have evaluated before it is moved to a step before those.
import type {
  AssignmentExpression,
  ConditionalExpression,
  LogicalExpression,
  Node,
} from 'oxc-parser';
import { assign, type Body, type Site } from './body';
import { js, splice, type Code, type Edit } from './code';
import { move, pin } from './moves';
import { operandsOf } from './operands';
import { isConstant, refuseDecided, refuseTheirs } from './others';
import { Unsupported, unwrap } from './syntax';
import { lowerYield } from './yields';

type Logical = LogicalExpression['operator'];

/** When the right side of each operator runs. */
const GOES_ON: Record<Logical, (left: string) => string> = {
  '&&': (left) => left,
  '||': (left) => `!${left}`,
  '??': (left) => `${left} === null || ${left} === void 0`,
};

/** A new place for steps. */
export function siteIn(body: Body): Site {
  const site: Site = {
    body,
    steps: [],
    lower: (node) => lower(node, site),
    save: (value) => body.save(value, site.steps),
  };
  return site;
}

function lower(node: Node, site: Site): Code {
  const yields = (part: Node): boolean => site.body.yielding.has(part);
  if (!yields(node)) return node;
  refuseTheirs(node, site.body);
  const inner = unwrap(node);
  if (inner.type === 'YieldExpression') return lowerYield(inner, site);
  if (node.type === 'AssignmentExpression' && yields(node.right))
    return lowerAssignment(node, site);
  if (node.type === 'LogicalExpression' && yields(node.right)) return lowerLogical(node, site);
  if (node.type === 'ConditionalExpression' && [node.consequent, node.alternate].some(yields)) {
    return lowerConditional(node, site);
  }
  return lowerOperands(node, site);
}

/** The last operand with a `yield*` is lowered where it stands, and those before it are moved. */
function lowerOperands(node: Node, site: Site): Code {
  const operands = operandsOf(node);
  const lastAt = operands.map((operand) => site.body.yielding.has(operand.node)).lastIndexOf(true);
  const last = operands[lastAt]?.node;
  // The `yield*` is somewhere else, and stays pending.
  if (!last) return node;
  if (lastAt > 0 && mayBeSkipped(node)) throw new Unsupported('it has `yield*` after `?.`');

  const moved = operands.slice(0, lastAt).map((one): Edit => [one.node, move(one, site)]);
  return splice(node, [...moved, [last, site.lower(last)]]);
}

function lowerLogical(node: LogicalExpression, site: Site): Code {
  const { body, steps } = site;
  const goesOn = GOES_ON[node.operator];
  if (isConstant(node.left, body)) {
    return splice(node, [behind(goesOn(`(${body.textOf(node.left)})`), node.right, site)]);
  }
  refuseDecided(node.left, body);
  const result = site.save(site.lower(node.left));
  // A variable may stand for a constant, which its copy would hide.
  const tested = node.left.type === 'Identifier' ? node.left.name : result;
  steps.push(js`if (${goesOn(tested)}) ${branch(result, node.right, body)}`);
  return result;
}

function lowerConditional(node: ConditionalExpression, site: Site): Code {
  const { body, steps } = site;
  const { test, consequent, alternate } = node;
  if (isConstant(test, body)) {
    const text = body.textOf(test);
    return splice(node, [behind(text, consequent, site), behind(`!(${text})`, alternate, site)]);
  }
  refuseDecided(test, body);
  const [condition, result] = [site.lower(test), body.variable()];
  steps.push(
    js`if (${condition}) ${branch(result, consequent, body)}else ${branch(result, alternate, body)}`,
  );
  return result;
}

function lowerAssignment(node: AssignmentExpression, site: Site): Code {
  const { body, steps } = site;
  const left = unwrap(node.left);
  const member = left.type === 'MemberExpression' ? pin(left, site).member : undefined;
  const target = member ?? left;
  if (node.operator === '=') return js`(${target} = ${site.lower(node.right)})`;

  // A span can be written only once, and here the target is both read and written.
  const targetAgain = member ?? body.textOf(left);
  const old = site.save(target);
  const operator = node.operator.slice(0, -1);
  if (!(operator in GOES_ON))
    return js`(${targetAgain} = ${old} ${operator} (${site.lower(node.right)}))`;
  const write = branch(old, node.right, body, (value) => js`${targetAgain} = ${value}`);
  steps.push(js`if (${GOES_ON[operator as Logical](old)}) ${write}`);
  return old;
}

/** Puts the steps of a branch behind a copy of its constant test. The rest stays behind the test itself. */
function behind(test: string, node: Node, { body, steps }: Site): Edit {
  const inner = siteIn(body);
  const rest = inner.lower(node);
  if (inner.steps.length > 0) steps.push(js`if (${test}) { ${inner.steps}} `);
  return [node, rest];
}

/** A block that has the steps of an expression to itself, and leaves its value in `result`. */
function branch(
  result: string,
  node: Node,
  body: Body,
  finish = (value: Code): Code => value,
): Code {
  const inner = siteIn(body);
  const value = inner.lower(node);
  return js`{ ${inner.steps}${assign(result, finish(value))}} `;
}

/** True for a link of a chain that a `?.` before it may skip. */
function mayBeSkipped(node: Node): boolean {
  if (node.type === 'TSNonNullExpression') return mayBeSkipped(node.expression);
  if (node.type === 'MemberExpression') return node.optional || mayBeSkipped(node.object);
  return node.type === 'CallExpression' && (node.optional || mayBeSkipped(node.callee));
}
