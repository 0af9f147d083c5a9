// What React knows by identity. It is told by shape, since a production build freezes none of it.

export interface Element {
  props: Record<string, unknown>;
}

/** `react.memo`, `react.context` and so on, for what React has made. */
export function reactKind(value: object): string | undefined {
  const kind = '$$typeof' in value ? value.$$typeof : undefined;
  return typeof kind === 'symbol' ? /^react\..*/.exec(String(kind.description))?.[0] : undefined;
}

export function isElement(value: object): value is Element {
  return reactKind(value)?.endsWith('.element') === true;
}

/** All that is data in an element. Its `type` and `ref` are not, nor is the tree that it belongs to. */
export function dataOf({ props }: Element): object {
  const data = { ...props };
  delete data.ref;
  return data;
}

/** A context, a `memo` or a `lazy`; or what leads to the whole tree: a node of the DOM, or a class component. */
export function isPartOfTree(value: object): boolean {
  if (reactKind(value) !== undefined) return !isElement(value);
  return ('nodeType' in value && 'cloneNode' in value) || '_reactInternals' in value;
}

/** True for what `useRef` gives, and for data that looks the same. */
export function mayBeRef(value: object): boolean {
  return 'current' in value && Object.keys(value).length === 1;
}
