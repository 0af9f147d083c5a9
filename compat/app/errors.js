// Prints what the default equality of the laws makes of a plain error.
import { checkLaws, roundTripLaw } from 'absentia/testing';
import fc from 'fast-check';

const make = (message) => new Error(message);
try {
  checkLaws(
    roundTripLaw(fc.string().map(make), (error) => error.message, make),
    { seed: 1 },
  );
  console.log('holds');
} catch (error) {
  console.log(error.message);
}
