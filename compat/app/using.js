// Apart from the shared checks, since older engines cannot parse it.
import { none, Option } from 'absentia';

const log = [];
const result = Option.gen(function* () {
  using file = { [Symbol.dispose]: () => log.push('file') };
  return [file, yield* none];
});
const asyncResult = await Option.gen(async function* () {
  await using socket = { [Symbol.asyncDispose]: async () => log.push(await 'socket') };
  return [socket, yield* none];
});
console.log(String([result, asyncResult, log]));
