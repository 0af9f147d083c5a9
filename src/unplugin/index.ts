import type { EsbuildPlugin, FilterPattern, UnpluginInstance } from 'unplugin';
import { isWebpackAsset, withoutText } from './hosts';
import { requirePeer, requireTools } from './peers';
import type { Skip } from './skip';
import { transform } from './transform';

interface Options {
  /** The files to compile: by default JavaScript and TypeScript, and in Vite Vue and Svelte too. */
  include?: FilterPattern;
  /** The files to leave alone: by default those in `node_modules`. */
  exclude?: FilterPattern;
  /** Called for each block that is left as a generator. */
  onSkip?: (skip: Skip) => void;
}

type Plugins = UnpluginInstance<Options | undefined, false>;

const SCRIPTS = /\.[cm]?[jt]sx?($|\?)/;
const COMPONENTS = /\.(vue|svelte)($|\?)/;

/** Loads the peers only when a bundler's plugin is asked for, so that a missing one is named. */
function create(): Plugins {
  const { createUnplugin } = requirePeer('unplugin');
  const tools = requireTools('unplugin');
  return createUnplugin<Options | undefined, false>((options = {}, { framework }) => {
    // Vite lowers no generator before its plugins are done, and by then a component is a script.
    // Elsewhere we go before a compiler lowers the generators, or turns the imports into `require`.
    const isLast = framework === 'vite';
    const {
      include = isLast ? [SCRIPTS, COMPONENTS] : SCRIPTS,
      exclude = /[\\/]node_modules[\\/]/,
      onSkip,
    } = options;
    return {
      name: 'absentia',
      enforce: isLast ? 'post' : 'pre',
      // So that esbuild goes by the user's own `loader` option.
      esbuild: { loader: 'default' },
      transform: {
        filter: { id: { include, exclude } },
        handler(source, file): ReturnType<typeof transform> {
          if (isWebpackAsset(this.getNativeBuildContext?.())) return undefined;
          return transform(source, file, tools, onSkip);
        },
      },
    };
  });
}

const BUNDLERS = [
  'vite',
  'esbuild',
  'rollup',
  'rolldown',
  'webpack',
  'rspack',
  'farm',
  'bun',
] as const;

/** Rewrites the bodies of `gen` and `fn` as ordinary functions: `absentia.vite()`, `.esbuild()` and so on. */
const plugin = Object.fromEntries(
  BUNDLERS.map((bundler) => [bundler, (options?: Options): unknown => create()[bundler](options)]),
) as Pick<Plugins, (typeof BUNDLERS)[number]>;

plugin.esbuild = (options): EsbuildPlugin => withoutText(create().esbuild(options));

export default plugin;
