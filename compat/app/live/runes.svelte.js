/* global $state, $effect */
import { flushSync } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { report } from './table.js';

report(({ data }) => {
  const state = $state({ data: data instanceof Map ? new SvelteMap(data) : data });
  return {
    watch(read) {
      $effect.root(() => {
        $effect(() => read(state));
      });
      flushSync();
    },
    write: (step) => flushSync(() => step(state)),
  };
});
