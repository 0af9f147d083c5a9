import { isAsset, type ModuleContext } from '../unplugin/hosts';
import { requireTools } from '../unplugin/peers';
import type { Skip } from '../unplugin/skip';
import { MAP_OPTIONS, rewrite, type Tools } from '../unplugin/transform';
import { compose, type EarlierMap } from './maps';

interface Options {
  /** Called for each block that is left as a generator. Turbopack passes no functions. */
  onSkip?: (skip: Skip) => void;
}

/** The part of webpack's loader API that Turbopack and rspack have too. */
interface Context {
  resourcePath: string;
  resourceQuery?: string;
  getOptions(): Options;
  callback(error: null, code: string, map?: object | string): void;
}

let tools: Tools | undefined;

/** Rewrites the bodies of `gen` and `fn` as ordinary functions, in Turbopack, webpack or rspack. */
function loader(this: Context, source: string, earlierMap?: object | string): void {
  tools ??= requireTools('loader');
  const file = this.resourcePath + (this.resourceQuery ?? '');
  const output = isAsset(this as ModuleContext)
    ? undefined
    : rewrite(source, file, tools, this.getOptions().onSkip);
  if (!output) {
    this.callback(null, source, earlierMap);
    return;
  }

  const ours = output.edits.generateDecodedMap({ source: this.resourcePath, ...MAP_OPTIONS });
  const earlier = (typeof earlierMap === 'string' ? JSON.parse(earlierMap) : earlierMap) as
    EarlierMap | undefined;
  const { SourceMap } = tools;
  const { mappings } = new SourceMap({
    ...ours,
    mappings: earlier ? compose(ours.mappings, earlier) : ours.mappings,
  });
  const { sources, sourcesContent } = ours;
  const map = { version: 3, ...(earlier ?? { sources, sourcesContent }), names: [], mappings };
  this.callback(null, output.code, map);
}

export default loader;
