// Rewrites statements. What must run before one, since it may end the body, goes into `steps`.
import type {
  DoWhileStatement,
  ForStatement,
  Node,
  Span,
  VariableDeclaration,
  WhileStatement,
} from 'oxc-parser';
import type { Body, Site } from './body';
import { js, splice, type Code, type Edit } from './code';
import { siteIn } from './expressions';
import { refuseDecided } from './others';
import { boundNames, contains, mentions, nodeTypes, Unsupported, unwrap } from './syntax';
import { lowerYield } from './yields';

/** What a label must stand right before, for `continue` to name it. */
const LOOPS_AND_LABELS = nodeTypes(
  'ForStatement',
  'ForInStatement',
  'ForOfStatement',
  'WhileStatement',
  'DoWhileStatement',
  'LabeledStatement',
);

/** Rewrites the statements of a list, which lies in `span`. */
export function statements(span: Span, list: Node[], body: Body): Code {
  return splice(
    span,
    list.map((node) => [node, statement(node, body)]),
  );
}

function statement(node: Node, body: Body): Code {
  const site = siteIn(body);
  const code = rewrite(node, site);
  return [site.steps, code];
}

/** A statement as a block, in which steps have room. */
function braced(node: Node, body: Body): Code {
  const code = statement(node, body);
  return node.type === 'BlockStatement' ? code : js`{ ${code} }`;
}

function rewrite(node: Node, site: Site): Code {
  const { body, steps, lower, save } = site;
  if (!body.yielding.has(node) && !body.returning.has(node)) return node;
  const value = (part: Node): Edit => [part, lower(part)];
  const nested = (part: Node | null): Edit[] => (part ? [[part, braced(part, body)]] : []);

  switch (node.type) {
    case 'BlockStatement':
      return statements(node, node.body, body);
    case 'ExpressionStatement':
      return forEffect(node.expression, site);
    case 'ThrowStatement':
      return js`throw ${lower(node.argument)};`;
    case 'ReturnStatement': {
      if (!node.argument) return js`return ${body.result('void 0')};`;
      const rest = lower(node.argument);
      // After a `yield*`, an async body has waited already.
      const mustWait = body.generator.async && unwrap(node.argument).type !== 'YieldExpression';
      if (!mustWait) return js`return ${body.result(js`(${rest})`)};`;
      const result = save(rest);
      steps.push(body.pause(node, node.argument), body.settle(result));
      return js`return ${body.result(result)};`;
    }
    case 'VariableDeclaration':
      return declareInSteps(node, site);
    case 'IfStatement':
      return splice(node, [
        value(node.test),
        ...nested(node.consequent),
        ...nested(node.alternate),
      ]);
    case 'LabeledStatement':
      // The steps of a loop go before its label. Any other statement may leave by the label.
      return splice(
        node,
        LOOPS_AND_LABELS.has(node.body.type)
          ? [[node.body, rewrite(node.body, site)]]
          : nested(node.body),
      );
    case 'TryStatement':
      return splice(node, [node.block, node.handler?.body ?? null, node.finalizer].flatMap(nested));
    case 'SwitchStatement':
      return splice(node, [
        value(node.discriminant),
        ...node.cases.map((one): Edit => [one, statements(one, one.consequent, body)]),
      ]);
    case 'ForInStatement':
    case 'ForOfStatement':
      refuseOwnNames(node.left, [node.right], body);
      return splice(node, [value(node.right), ...nested(node.body)]);
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return loop(node, site);
    default:
      return node;
  }
}

/** Gives what is left to run of an expression whose value nobody uses. */
function forEffect(expression: Node, site: Site): Code {
  const node = unwrap(expression);
  if (node.type === 'YieldExpression') return (lowerYield(node, site, false), '');
  const rest = site.lower(expression);
  return typeof rest === 'string' ? '' : js`${rest};`;
}

/** One variable at a time, since each may use those before it. */
function declareInSteps({ kind, declarations }: VariableDeclaration, { steps, lower }: Site): '' {
  for (const declarator of declarations) {
    const code = lower(declarator);
    steps.push(js`${kind} ${code}; `);
  }
  return '';
}

/** Gives what is left of the first part of a `for`. */
function loopStart(init: Node, site: Site): Code {
  const { body, lower } = site;
  if (init.type !== 'VariableDeclaration' || !body.yielding.has(init)) return lower(init);
  // A `var` belongs to the function, so it may as well be declared before the loop.
  if (init.kind === 'var') return declareInSteps(init, site);

  // Only the values move ahead, so binding an earlier variable must have no effect of its own.
  const { declarations } = init;
  const lastAt = declarations.map((one) => body.yielding.has(one)).lastIndexOf(true);
  const bindsQuietly = ({ id }: { id: Node }): boolean =>
    id.type === 'Identifier' && !init.kind.endsWith('using');
  if (!declarations.slice(0, lastAt).every(bindsQuietly)) {
    throw new Unsupported('it has `yield*` in the head of a loop, after a pattern or a `using`');
  }
  refuseOwnNames(
    init,
    declarations.flatMap((one) => one.init ?? []),
    body,
  );
  return lower(init);
}

function loop(node: ForStatement | WhileStatement | DoWhileStatement, site: Site): Code {
  const { body } = site;
  const { init = null, test, update = null } = node as Partial<ForStatement>;
  const start = init ? loopStart(init, site) : '';
  if (![test, update].some((part) => part && body.yielding.has(part))) {
    return splice(node, [
      ...(init ? [[init, start] as const] : []),
      [node.body, braced(node.body, body)],
    ]);
  }

  // The update and the test move to the top of the body, where `continue` reaches them.
  if (test) refuseDecided(test, body);
  const [updating, testing] = [siteIn(body), siteIn(body)];
  if (update) updating.steps.push(js`(${updating.lower(update)}); `);
  if (test) testing.steps.push(js`if (!(${testing.lower(test)})) break; `);
  const [later, always] =
    node.type === 'DoWhileStatement' ? [testing, updating] : [updating, testing];
  const again = later.steps.length > 0 && site.save('false');
  const resume = again ? js`if (${again}) { ${later.steps}} ${again} = true; ` : '';
  return js`for (${start};;) { ${resume}${always.steps}${braced(node.body, body)} }`;
}

/** The steps go before the loop, where its own variables cannot be seen. */
function refuseOwnNames(head: Node, values: Node[], body: Body): void {
  const names = head.type === 'VariableDeclaration' ? boundNames(head) : [];
  if (
    values.some((value) => body.yielding.has(value)) &&
    values.some((value) => mentions(value, names))
  ) {
    throw new Unsupported(
      "it has `yield*` in the head of a loop, beside one of the loop's variables",
    );
  }
}

/** True if the end of a statement is sure not to be reached. */
export function neverEnds(node: Node | null | undefined): boolean {
  const breaks = (): boolean => contains(node as Node, ({ type }) => type === 'BreakStatement');
  switch (node?.type) {
    case 'BlockStatement':
      return node.body.some(neverEnds);
    case 'IfStatement':
      return neverEnds(node.consequent) && neverEnds(node.alternate);
    case 'SwitchStatement':
      return (
        node.cases.some(({ test }) => !test) &&
        neverEnds(node.cases.at(-1)?.consequent.at(-1)) &&
        !breaks()
      );
    case 'ForStatement':
    case 'WhileStatement':
      return (!node.test || (node.test as { value?: unknown }).value === true) && !breaks();
    default:
      return node?.type === 'ReturnStatement' || node?.type === 'ThrowStatement';
  }
}
