// What a bundler or a later compiler reads as it is written, and so must find where it was.
import type { Node } from 'oxc-parser';
import type { Body } from './body';
import { nodeTypes, Unsupported, unwrap } from './syntax';

const MARKUP = nodeTypes('JSXElement', 'JSXFragment', 'TaggedTemplateExpression');

/** Refuses to take a `yield*` out of a node that is another tool's. */
export function refuseTheirs(node: Node, body: Body): void {
  if (MARKUP.has(node.type))
    throw new Unsupported('it has `yield*` in markup or a tagged template');
  refuseAnnotated(node, body);
  if (node.type !== 'CallExpression') return;
  const callee = body.referenceOf(node.callee);
  if (callee?.from === 'built-in' && callee.path[0] === 'require') {
    throw new Unsupported('it has `yield*` in a `require()`, which a bundler reads');
  }
  // A macro may hand out others, as Lingui's `useLingui` does.
  const { macros } = body.file.scope;
  if (callee ? macros.has(callee.module) : macros.size > 0) {
    throw new Unsupported('it has `yield*` in a call of what may be a macro');
  }
}

/** The annotation would stay behind. Vite has made such calls of JSX by the time that we see it. */
export function refuseAnnotated({ start }: Node, body: Body): void {
  if (/__PURE__ ?\*\/\s*$/.test(body.textOf({ start: Math.max(start - 80, 0), end: start }))) {
    throw new Unsupported('it has `yield*` in or after a call that is marked as pure');
  }
}

/** True for a test that no `yield*` can change, so that it may be written twice. */
export function isConstant(test: Node, body: Body): boolean {
  const node = unwrap(test);
  if (node.type === 'UnaryExpression') return isConstant(node.argument, body);
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') {
    return isConstant(node.left, body) && isConstant(node.right, body);
  }
  const isMode = /^(import\.meta\.env\.\w+|process\.env\.NODE_ENV)$/.test(body.textOf(node));
  return node.type === 'Literal' || (isMode && mayBeDecided(node, body));
}

/** Refuses to hide a test from a bundler, which would then keep a dead branch, such as a server's. */
export function refuseDecided(test: Node, body: Body): void {
  if (mayBeDecided(test, body))
    throw new Unsupported('it has `yield*` behind a test that a bundler may decide');
}

function mayBeDecided(test: Node, body: Body): boolean {
  const node = unwrap(test);
  const decides = (part: Node): boolean => mayBeDecided(part, body);
  switch (node.type) {
    case 'MetaProperty':
      return true;
    case 'Literal':
      return /^(boolean|string)$/.test(typeof node.value);
    case 'Identifier':
      return body.file.scope.mayBeKnown(node);
    case 'MemberExpression':
      return decides(node.object) && (!node.computed || decides(node.property));
    case 'CallExpression':
      return decides(node.callee) && node.arguments.every(decides);
    case 'ChainExpression':
      return decides(node.expression);
    case 'UnaryExpression':
      return decides(node.argument);
    case 'ConditionalExpression':
      return decides(node.test);
    case 'LogicalExpression':
      return decides(node.left) || decides(node.right);
    case 'BinaryExpression': {
      const sides = [node.left, node.right];
      return sides.some(decides) && sides.every((side) => side.type === 'Literal' || decides(side));
    }
    default:
      return false;
  }
}
