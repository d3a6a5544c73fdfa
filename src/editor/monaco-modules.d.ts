// What monaco-internals.ts uses of the modules that Monaco ships without types.
declare module "monaco-editor/editor/browser/editorExtensions" {
  export interface Contribution {
    readonly id: string;
  }
  interface Action {
    readonly id: string;
    readonly label: string;
    readonly alias: string;
    readonly metadata: unknown;
    readonly precondition: unknown;
    runEditorCommand(accessor: unknown, view: unknown, args: unknown): unknown;
  }
  export const EditorExtensionsRegistry: {
    getEditorContributions(): readonly Contribution[];
    getEditorActions(): readonly Action[];
  };
}

declare module "monaco-editor/editor/common/editorAction" {
  export class InternalEditorAction {
    constructor(
      id: string,
      label: string,
      alias: string,
      metadata: unknown,
      precondition: unknown,
      run: (args: unknown) => Promise<unknown>,
      contextKeys: unknown,
    );
  }
}

declare module "monaco-editor/editor/standalone/browser/standaloneServices" {
  export interface Instantiation {
    readonly _services: Pick<Map<unknown, unknown>, "get" | "set">;
    invokeFunction(use: (accessor: unknown) => unknown): unknown;
  }
  export const StandaloneServices: { initialize(overrides: object): Instantiation };
}

declare module "monaco-editor/platform/instantiation/common/extensions" {
  export function getSingletonServiceDescriptors(): readonly (readonly [unknown, unknown])[];
}
