import { createEffect, createRoot, createStore, flush } from 'solid-js';
import { report } from './table.js';

report((first) => {
  const [state, setState] = createStore(first);
  return {
    watch(read) {
      createRoot(() =>
        createEffect(
          () => read(state),
          () => {},
        ),
      );
      flush();
    },
    write(step) {
      setState(step);
      flush();
    },
  };
});
