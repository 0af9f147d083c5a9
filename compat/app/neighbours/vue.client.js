// What the recipe says of a Vue component inside a converted object, in a browser.
/* global document */
import { fromPlainDeep, some, toNullableDeep, toPlainDeep } from 'absentia';
import { computed, createApp, h, markRaw, nextTick, reactive } from 'vue';

/** What a component shows after its data has changed twice. */
async function textAfter(convertTab) {
  let mounts = 0;
  const component = markRaw({
    props: ['name', 'seats'],
    setup(props) {
      const mount = ++mounts;
      return () => `${props.name}, mount ${mount}`;
    },
  });
  const tab = reactive({ component, props: { name: 'Ada', seats: some(1) } });
  const shown = computed(() => convertTab(tab));
  const node = document.createElement('div');
  createApp(() => h(shown.value.component, shown.value.props)).mount(node);
  for (const name of ['Bob', 'Eve']) {
    tab.props.name = name;
    await nextTick();
  }
  return node.textContent;
}

const texts = {};
for (const [name, convert] of Object.entries({ toNullableDeep, toPlainDeep, fromPlainDeep })) {
  texts[name] = {
    whole: await textAfter(convert),
    dataAlone: await textAfter(({ component, props }) => ({ component, props: convert(props) })),
  };
}
export default texts;
