import { none } from 'absentia';

export const methodsOf = (value, but) =>
  Object.getOwnPropertyNames(Object.getPrototypeOf(value)).filter((name) => !but.includes(name));

/** The methods of an Option that have a pipeable twin. */
export const METHODS = methodsOf(none, ['constructor', 'toJSON', 'toString']);
