import { createComputed, createRoot } from 'solid-js';
import { createStore, produce } from 'solid-js/store';
import { report } from './table.js';

report((first) => {
  const [state, setState] = createStore(first);
  return {
    watch: (read) => createRoot(() => createComputed(() => read(state))),
    write: (step) => setState(produce(step)),
  };
});
