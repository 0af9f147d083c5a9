// Turns one `yield*` into the steps that leave at a None, and a variable that has the value.
import type { CallExpression, Node, YieldExpression } from 'oxc-parser';
import type { Site } from './body';
import { js } from './code';
import { ourName } from './find';
import { unwrap } from './syntax';

/** A variable, how to tell a None by it, and the value if that is not the variable itself. */
interface Reading {
  variable: string;
  isNone: string;
  value?: string;
}

const NO_VALUE = '(void 0)';

export function lowerYield(node: YieldExpression, site: Site, isUsed = true): string {
  const { body, steps } = site;
  body.pending.delete(node);
  const operand = unwrap(node.argument as Node);
  const direct = operand.type === 'CallExpression' ? readWithoutOption(operand, site) : undefined;
  const { variable, isNone, value } = direct ?? readOption(operand, site);
  steps.push(body.pause(node, operand), js`if (${isNone}) ${body.exit()} `);
  if (value === NO_VALUE) return value;
  if (value && (isUsed || body.generator.async)) steps.push(`${variable} = ${value}; `);
  steps.push(body.settle(variable));
  return variable;
}

// By a method, since a minifier may rename `_tag` in the user's code and not in ours.
function readOption(operand: Node, { body, steps, lower, save }: Site): Reading {
  const option = save(lower(operand));
  steps.push(
    js`if (${option}?.[${body.use('brand')}] !== true) ${option} = ${body.delegate(option)}; `,
  );
  return { variable: option, isNone: `${option}.isNone()`, value: `${option}.value` };
}

/** The functions whose Option would be taken apart at once, with how many arguments they take. */
const ARITIES = new Map<string | undefined, number>([
  ['fromNullable', 1],
  ['guard', 1],
  ['lookup', 2],
]);

function readWithoutOption(
  call: CallExpression,
  { body, steps, lower, save }: Site,
): Reading | undefined {
  const name = ourName(body.referenceOf(call.callee));
  const hasSpread = call.arguments.some(({ type }) => type === 'SpreadElement');
  if (hasSpread || call.arguments.length !== ARITIES.get(name)) return undefined;

  const saved = call.arguments.map((argument) => save(lower(argument)));
  const [variable, key] = saved as [string, string];
  if (name === 'guard') return { variable, isNone: `!${variable}`, value: NO_VALUE };
  if (name === 'fromNullable') {
    return { variable, isNone: `${variable} === null || ${variable} === void 0` };
  }
  const entry = body.use('entry');
  steps.push(js`${variable} = ${entry}(${call.callee}, ${variable}, ${key}); `);
  return { variable, isNone: `${variable} === ${entry}` };
}
