import { some } from 'absentia';
import { createComputed, createRoot } from 'solid-js';
import { createStore, produce } from 'solid-js/store';

const seen = [];
const [state, setState] = createStore({ user: some({ name: 'Ada' }) });
createRoot(() => createComputed(() => seen.push(state.user.getOrThrow().name)));
setState(produce((draft) => (draft.user.getOrThrow().name = 'Bob')));
setState('user', some({ name: 'Eve' }));

export default seen;
