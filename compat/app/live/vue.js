import { reactive, watchSyncEffect } from 'vue';
import { report } from './table.js';

report((first) => {
  const state = reactive(first);
  return { watch: (read) => watchSyncEffect(() => read(state)), write: (step) => step(state) };
});
