// What pitfalls.md says of other packages, where no recipe shows it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MutationObserver, QueryClient } from '@tanstack/query-core';
import { asyncOption, none } from 'absentia';
import lodash from 'lodash';
import { compile } from 'svelte/compiler';
import { render } from 'svelte/server';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';

test('a mutation that gives None is a success, and is tried again only by getOrThrow', async () => {
  async function outcome(end) {
    let tries = 0;
    const mutationFn = () => end(asyncOption((tries++, none)));
    const options = { mutationFn, retry: 2, retryDelay: 0 };
    const observer = new MutationObserver(new QueryClient(), options);
    await observer.mutate().catch(() => {});
    return [observer.getCurrentResult().status, tries];
  }
  assert.deepEqual(await outcome((result) => result), ['success', 1]);
  assert.deepEqual(await outcome((result) => result.getOrThrow()), ['error', 3]);
});

test('a memoised function keeps None, and not what getOrThrow throws', (t) => {
  const load = t.mock.fn(() => none);
  const [bare, cured] = [load, () => load().getOrThrow()].map((f) => lodash.memoize(f));
  assert.deepEqual([bare(), bare(), load.mock.callCount()], [none, none, 1]);
  assert.throws(cured);
  assert.throws(cured);
  assert.equal(load.mock.callCount(), 3);
});

test('paging goes on after a None, and stops at its toNullable', async () => {
  async function pagesWith(next) {
    const query = { queryKey: [], queryFn: () => 'page', initialPageParam: 0, pages: 5 };
    const client = new QueryClient();
    return (await client.fetchInfiniteQuery({ ...query, getNextPageParam: () => next })).pages
      .length;
  }
  assert.deepEqual([await pagesWith(none), await pagesWith(none.toNullable())], [5, 1]);
});

test("Vue's and Svelte's templates take None for true", async () => {
  async function shown(condition) {
    const template = `<b v-if="${condition}">shown</b>`;
    const vue = await renderToString(createSSRApp({ template, data: () => ({ option: none }) }));
    const source = `<script>let { option } = $props();</script>{#if ${condition}}shown{/if}`;
    const code = compile(source, { generate: 'server' }).js.code.replace(
      /(?<=from ')svelte[^']*/g,
      (name) => import.meta.resolve(name),
    );
    const { default: component } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    const svelte = render(component, { props: { option: none } }).body;
    return [vue, svelte].map((html) => html.includes('shown'));
  }
  assert.deepEqual(await shown('option'), [true, true]);
  assert.deepEqual(await shown('option.isSome()'), [false, false]);
});
