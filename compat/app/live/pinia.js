import { createPinia, defineStore } from 'pinia';
import { computed, watchSyncEffect } from 'vue';
import { report } from './table.js';

report((first) => {
  const store = defineStore('data', { state: () => first })(createPinia());
  return {
    watch(read) {
      const result = computed(() => read(store));
      watchSyncEffect(() => result.value);
    },
    write: (step) => store.$patch(step),
  };
});
