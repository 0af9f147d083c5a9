import type { TSESTree } from '@typescript-eslint/utils';
import type { Suggestion, Tools } from './rule';
import { enclosingFunction, receiver, type AnyFunction } from './syntax';

/** A `block` is the body of `gen` or `fn`, and a `helper` is what a block runs under `yield*`. */
export type Role = 'block' | 'helper' | 'items';

/** What this file does with a generator function, if it shows. */
export function roleOf(
  generator: AnyFunction | undefined,
  tools: Tools<never>,
  seen = new Set<AnyFunction>(),
): Role | undefined {
  if (!generator?.generator || seen.has(generator)) return undefined;
  seen.add(generator);
  const roles = usesOf(generator, tools).map((use) => roleAt(use, tools, seen));
  return (['block', 'helper', 'items'] as const).find((role) => roles.includes(role));
}

/** The function itself if it is written in place, or else every mention of its name. */
function usesOf(generator: AnyFunction, { source }: Tools<never>): TSESTree.Node[] {
  const owner = generator.type === 'FunctionDeclaration' ? generator : generator.parent;
  if (owner.type !== 'FunctionDeclaration' && owner.type !== 'VariableDeclarator')
    return [generator];
  return source
    .getDeclaredVariables(owner)
    .slice(0, 1)
    .flatMap(({ references }) => references.map(({ identifier }) => identifier));
}

function roleAt(use: TSESTree.Node, tools: Tools<never>, seen: Set<AnyFunction>): Role | undefined {
  const parent = use.parent as TSESTree.Node;
  if ('key' in parent)
    return /Symbol\.(i|asyncI)terator/.test(tools.source.getText(parent.key)) ? 'items' : undefined;
  if (parent.type !== 'CallExpression') return undefined;
  if (parent.callee !== use)
    return ['gen', 'fn'].includes(String(tools.types.ourName(parent.callee))) ? 'block' : undefined;

  const consumer = parent.parent;
  if (consumer.type === 'YieldExpression') {
    const role = roleOf(enclosingFunction(consumer), tools, seen);
    return role === 'block' ? 'helper' : role;
  }
  const collects =
    'callee' in consumer &&
    /^(Array\.from(Async)?|Set|Map)$/.test(tools.source.getText(consumer.callee));
  return collects || consumer.type === 'ForOfStatement' || consumer.type === 'SpreadElement'
    ? 'items'
    : undefined;
}

/** True if this file has all of a generator's uses: it is no method, is not exported, and is only called. */
export function isPrivate(generator: AnyFunction, tools: Tools<never>): boolean {
  const owner = generator.type === 'FunctionDeclaration' ? generator : generator.parent.parent;
  const isCalled = (use: TSESTree.Node): boolean =>
    use.parent?.type === 'CallExpression'
      ? use.parent.callee === use
      : use.parent === generator.parent && use !== generator;
  return !owner?.parent?.type.startsWith('Export') && usesOf(generator, tools).every(isCalled);
}

/** Puts `yield*` before one of our Options or a promise of one, unless that needs an `await` that is not to be had. */
export function withYield(
  target: TSESTree.Node,
  option: TSESTree.Node,
  { types, source }: Tools<never>,
): Suggestion | false {
  const isPending = types.isPromise(types.of(option));
  if (!types.isOption(types.awaited(types.of(option)))) return false;
  if (isPending && !enclosingFunction(target)?.async) return false;
  const text = isPending
    ? `yield* await ${receiver(option, source)}`
    : `yield* ${source.getText(option)}`;
  const standsAlone =
    target.type === 'YieldExpression' ||
    (target.parent as TSESTree.Node).type.endsWith('Statement');
  return { write: '`yield*`', edits: [[target, standsAlone ? text : `(${text})`]] };
}
