import { lazy, Suspense, type ComponentType, type ReactNode } from "react";
import { afterFirstPaint } from "../../../editor/load.ts";
import { Button } from "./Button.tsx";
import { Placeholder } from "./Pane.tsx";

/** A component whose code is fetched when it is first shown, and never ahead of the editor. */
export function lazyComponent<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): (props: Props) => ReactNode {
  const Loaded = lazy(async () => ({
    default: await afterFirstPaint()
      .then(load)
      .catch((): ComponentType<Props> => NotLoaded),
  }));
  return (props) => (
    <Suspense fallback={<Placeholder>Loading…</Placeholder>}>
      <Loaded {...props} />
    </Suspense>
  );
}

/** A browser remembers a module that it failed to fetch, so only a reload tries again. */
function NotLoaded(): ReactNode {
  return (
    <Placeholder>
      <p role="alert">This part of the playground could not be loaded. Check your connection.</p>
      <Button onClick={() => location.reload()}>Reload</Button>
    </Placeholder>
  );
}
