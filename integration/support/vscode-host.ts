import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";

export interface Host {
  activate(): Promise<void>;
  deactivate(): Promise<void>;
  /** The messages that the user was shown. */
  readonly errors: readonly unknown[];
  /** The names of the `languages.register…` functions that were called. */
  readonly providers: readonly string[];
}

/** Can be called, constructed and asked for any member. It is no promise, and lists nothing. */
function anything(members: object = {}): object {
  return new Proxy(function () {}, {
    apply: () => anything(),
    construct: () => anything(),
    get(target, key): unknown {
      if (key in members) return Reflect.get(members, key);
      if (key === "prototype") return Reflect.get(target, key);
      if (key === "then") return undefined;
      if (key === Symbol.toPrimitive) return () => "";
      return key === Symbol.iterator ? () => [].values() : anything();
    },
  });
}

/** Loads an unpacked extension against a mock of the `vscode` module, with these settings. */
export function hostFor(folder: string, main: string, settings: Record<string, unknown>): Host {
  const [errors, providers] = [new Array<unknown>(), new Array<string>()];
  const known = {
    __esModule: true,
    version: "1.91.0",
    window: anything({ showErrorMessage: async (message: unknown) => void errors.push(message) }),
    workspace: anything({
      workspaceFolders: undefined,
      getConfiguration: () => ({ get: (key: string, usual: unknown) => settings[key] ?? usual }),
    }),
    languages: new Proxy(anything(), {
      get: (_, key) => () => {
        providers.push(String(key));
        return anything();
      },
    }),
  };
  const path = join(folder, main);
  const source = readFileSync(path, "utf8");
  // The bundle copies the module's own keys, so those that it names must be there.
  const named = [...source.matchAll(/\.([A-Za-z]\w*)/g)].map(([, name]) => [name, anything()]);
  const vscode: unknown = { ...Object.fromEntries(named), ...known };
  const load = createRequire(path);
  const exports: Record<string, (context?: object) => Promise<void>> = {};
  const require = (name: string): unknown => {
    const loaded: unknown = name === "vscode" ? vscode : load(name);
    return loaded;
  };
  Reflect.apply(compileFunction(source, ["exports", "require"]), undefined, [exports, require]);
  const { activate, deactivate } = exports;
  if (!activate || !deactivate) throw new Error(`${main} lacks activate or deactivate.`);
  const context = { subscriptions: [], asAbsolutePath: (name: string) => join(folder, name) };
  return { activate: () => activate(context), deactivate, errors, providers };
}
