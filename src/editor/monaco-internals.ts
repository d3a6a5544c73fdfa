// Monaco reads its registries once, when it starts or makes an editor, and has no public way to
// read them again. This is the one file that reaches inside it; e2e/editor.spec.ts guards it.
import {
  EditorExtensionsRegistry,
  type Contribution,
} from "monaco-editor/editor/browser/editorExtensions";
import { InternalEditorAction } from "monaco-editor/editor/common/editorAction";
import {
  StandaloneServices,
  type Instantiation,
} from "monaco-editor/editor/standalone/browser/standaloneServices";
import { getSingletonServiceDescriptors } from "monaco-editor/platform/instantiation/common/extensions";
import { editor } from "./monaco.ts";

interface Widget extends editor.ICodeEditor {
  readonly _contributions: { readonly _pending: Map<string, Contribution> };
  readonly _actions: Map<string, InternalEditorAction>;
  readonly _instantiationService: Instantiation;
  readonly _contextKeyService: unknown;
}

/** Gives Monaco, and each editor there is, the features that were imported after they were made. */
export function applyLateRegistrations(): void {
  const services = StandaloneServices.initialize({})._services;
  for (const [id, descriptor] of getSingletonServiceDescriptors())
    if (!services.get(id)) services.set(id, descriptor);
  for (const view of editor.getEditors() as readonly Widget[]) {
    addActions(view);
    addContributions(view);
  }
  // Adding no rules still makes Monaco read all key bindings again.
  editor.addKeybindingRules([]);
}

function addContributions(view: Widget): void {
  const missing = EditorExtensionsRegistry.getEditorContributions().filter(
    ({ id }) => !view.getContribution(id),
  );
  // All are known before any starts, because they look each other up.
  for (const contribution of missing)
    view._contributions._pending.set(contribution.id, contribution);
  for (const { id } of missing) view.getContribution(id);
}

function addActions(view: Widget): void {
  for (const action of EditorExtensionsRegistry.getEditorActions()) {
    const { id, label, alias, metadata, precondition } = action;
    if (view._actions.has(id)) continue;
    const run = (args: unknown): Promise<unknown> =>
      Promise.resolve(
        view._instantiationService.invokeFunction((accessor) =>
          action.runEditorCommand(accessor, view, args),
        ),
      );
    view._actions.set(
      id,
      new InternalEditorAction(
        id,
        label,
        alias,
        metadata,
        precondition ?? undefined,
        run,
        view._contextKeyService,
      ),
    );
  }
}
