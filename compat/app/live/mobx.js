import { autorun, observable, runInAction } from 'mobx';
import { report } from './table.js';

report((first) => {
  const state = observable(first);
  return {
    watch: (read) => autorun(() => read(state)),
    write: (step) => runInAction(() => step(state)),
  };
});
