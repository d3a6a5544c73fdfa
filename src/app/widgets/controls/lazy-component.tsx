import { createElement, useSyncExternalStore, type ComponentType, type ReactNode } from "react";
import { afterFirstPaint } from "../../../editor/load.ts";
import { Button } from "./Button.tsx";
import { Placeholder } from "./Pane.tsx";

/** A component whose code is fetched when it is first shown, and never ahead of the editor. */
export function lazyComponent<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  meanwhile: ReactNode = <Placeholder>Loading…</Placeholder>,
): ((props: Props) => ReactNode) & { readonly preload: () => Promise<void> } {
  let loaded: ComponentType<Props> | undefined;
  let loading: Promise<void> | undefined;
  const preload = (): Promise<void> =>
    (loading ??= load()
      .catch((): ComponentType<Props> => NotLoaded)
      .then((component) => void (loaded = component)));
  const subscribe = (onLoad: () => void): (() => void) => {
    void afterFirstPaint().then(preload).then(onLoad);
    return () => {};
  };
  // Not `Suspense`, which holds back what has arrived for up to 300 ms.
  function Lazy(props: Props): ReactNode {
    const component = useSyncExternalStore(subscribe, () => loaded);
    return component ? createElement(component, props) : meanwhile;
  }
  return Object.assign(Lazy, { preload });
}

/** A browser remembers a module that it failed to fetch, so only a reload tries again. */
function NotLoaded(): ReactNode {
  return (
    <Placeholder>
      <p role="alert">
        This part of the playground could not be loaded. The connection may have failed, or the
        playground has been updated.
      </p>
      <Button onClick={() => location.reload()}>Reload</Button>
    </Placeholder>
  );
}
