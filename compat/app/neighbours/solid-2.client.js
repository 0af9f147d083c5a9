import { some } from 'absentia';
import { createEffect, createRoot, createStore, flush } from 'solid-js';

const seen = [];
const [state, setState] = createStore({ user: some({ name: 'Ada' }) });
const name = () => state.user.getOrThrow().name;
createRoot(() => createEffect(name, (now) => void seen.push(now)));
flush();
setState((draft) => void (draft.user.getOrThrow().name = 'Bob'));
flush();
setState((draft) => void (draft.user = some({ name: 'Eve' })));
flush();

export default seen;
