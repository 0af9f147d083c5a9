import { effect } from '@preact/signals-core';
import { deepSignal } from 'deepsignal/core';
import { report } from './table.js';

report(
  (first) => {
    const state = deepSignal(first);
    return { watch: (read) => effect(() => read(state)), write: (step) => step(state) };
  },
  ['record'],
);
