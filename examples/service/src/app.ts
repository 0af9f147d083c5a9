// The routes.
import { asyncOption, toNullableDeep } from 'absentia';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import {
  changesBody,
  extensionBody,
  idParam,
  quoteQuery,
  subscriptionBody,
  termsBody,
} from './bodies';
import { Unavailable } from './database';
import { change, checkPeriod, extend, quote, Refusal, type Terms } from './domain';
import { valid, validJson } from './requests';
import type { Store } from './store';

const notFound = () => new HTTPException(404, { message: 'no such subscription' });

async function checked(terms: Terms, store: Store): Promise<Terms> {
  checkPeriod(terms);
  await asyncOption(terms.couponCode).ifSome((code) =>
    asyncOption(store.findCoupon(code)).getOrThrow(
      () => new Refusal('couponCode', 'no such coupon'),
    ),
  );
  return terms;
}

export function createApp(store: Store) {
  const revise = (id: string, f: (terms: Terms) => Terms) =>
    asyncOption(store.revise(id, (terms, locked) => checked(f(terms), locked)))
      .map(subscriptionBody)
      .getOrThrow(notFound);

  return new Hono()
    .post('/subscriptions', validJson(termsBody), async (c) => {
      const created = await store.insert(await checked(c.req.valid('json'), store));
      return c.json(subscriptionBody(created), 201);
    })
    .get('/subscriptions/:id', valid('param', idParam), async (c) => {
      const found = await store.find(c.req.valid('param').id);
      return c.json(found.map(subscriptionBody).getOrThrow(notFound));
    })
    .patch('/subscriptions/:id', valid('param', idParam), validJson(changesBody), async (c) => {
      return c.json(
        await revise(c.req.valid('param').id, (terms) => change(terms, c.req.valid('json'))),
      );
    })
    .post(
      '/subscriptions/:id/extensions',
      valid('param', idParam),
      validJson(extensionBody),
      async (c) => {
        const { days } = c.req.valid('json');
        return c.json(await revise(c.req.valid('param').id, (terms) => extend(terms, days)));
      },
    )
    .get(
      '/subscriptions/:id/quote',
      valid('param', idParam),
      valid('query', quoteQuery),
      async (c) => {
        const terms = await asyncOption(store.find(c.req.valid('param').id)).getOrThrow(notFound);
        const coupon = await asyncOption(terms.couponCode).flatMap((code) =>
          store.findCoupon(code),
        );
        return c.json(toNullableDeep({ due: quote(terms, coupon, c.req.valid('query').day) }));
      },
    )
    .onError((error, c) => {
      const { message } = error;
      if (error instanceof Refusal)
        return c.json({ errors: [{ field: error.field, message }] }, 400);
      if (error instanceof HTTPException) return c.json({ errors: [{ message }] }, error.status);
      console.error(error);
      if (error instanceof Unavailable) return c.json({ errors: [{ message }] }, 503);
      return c.json({ errors: [{ message: 'internal error' }] }, 500);
    });
}
