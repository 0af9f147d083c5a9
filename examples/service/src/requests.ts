// What a request must be before a route sees it.
import { zValidator } from '@hono/zod-validator';
import { Option, parseNumber } from 'absentia';
import type { Context, MiddlewareHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { z } from 'zod';

const MAX_BYTES = 256 * 1024;
const MAX_ERRORS = 10;
const MAX_FIELD_LENGTH = 100;

/** Hono's `bodyLimit` leaves the rest of a body unread, and so drops the next request on that connection. */
async function readText(c: Context): Promise<string> {
  const tooLarge = () => new HTTPException(413, { message: `send at most ${MAX_BYTES} bytes` });
  if (parseNumber(c.req.header('content-length')).exists((bytes) => bytes > MAX_BYTES))
    throw tooLarge();

  const body = c.req.raw.body ?? new Blob([]).stream();
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body.values({ preventCancel: true })) {
    bytes += chunk.length;
    if (bytes > MAX_BYTES) break;
    chunks.push(chunk);
  }
  if (bytes <= MAX_BYTES) return new TextDecoder().decode(Buffer.concat(chunks));
  void Option.tryCatchAsync(() => body.pipeTo(new WritableStream()));
  throw tooLarge();
}

/** Answers a bad request with a 400 that names each field, and stays short whatever was sent. */
function refuse(c: Context, issues: z.core.$ZodIssue[]) {
  const errors = issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => ({
          field: key.slice(0, MAX_FIELD_LENGTH),
          message: 'unknown field',
        }))
      : { field: issue.path.join('.'), message: issue.message },
  );
  return c.json({ errors: errors.slice(0, MAX_ERRORS) }, 400);
}

export const valid = <Target extends 'param' | 'query', Schema extends z.ZodType>(
  target: Target,
  schema: Schema,
) =>
  zValidator(target, schema, (result, c) => {
    if (!result.success) return refuse(c, result.error.issues);
  });

/** Hono's own validator takes a body of a type that it does not know for `{}`, which changes nothing. */
export const validJson =
  <Schema extends z.ZodType<object>>(
    schema: Schema,
  ): MiddlewareHandler<object, string, { out: { json: z.output<Schema> } }> =>
  async (c, next) => {
    const isJson = /^application\/([\w.-]+\+)?json\s*(;|$)/i.test(
      c.req.header('content-type') ?? '',
    );
    if (!isJson) throw new HTTPException(415, { message: 'send application/json' });
    const text = await readText(c);
    const body = Option.tryCatch((): unknown => JSON.parse(text)).getOrThrow(
      () => new HTTPException(400, { message: 'the body is not valid JSON' }),
    );
    const result = schema.safeParse(body);
    if (!result.success) return refuse(c, result.error.issues);
    c.req.addValidatedData('json', result.data);
    return next();
  };
