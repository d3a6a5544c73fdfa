import { create } from "zustand";
import { usePipeline } from "../../stores/pipeline/pipeline-store.ts";

/** A newer release that has been downloaded, and waits for the user to accept it. */
export const useUpdate = create<{ readonly waiting?: ServiceWorker }>(() => ({}));

/**
 * Registers the service worker that caches the site, after solc has downloaded. solc has its own
 * cache.
 */
export function startOffline(): void {
  if (!import.meta.env.PROD) return;
  const stop = usePipeline.subscribe(({ solc }) => {
    if (solc.kind === "loading") return;
    stop();
    // Plain HTTP and some frames have no service workers. The page then needs its server, as any does.
    register().catch(() => undefined);
  });
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register("sw.js");
  const look = (): void => {
    if (registration.active && registration.waiting)
      useUpdate.setState({ waiting: registration.waiting });
  };
  const watch = (): void => registration.installing?.addEventListener("statechange", look);
  registration.addEventListener("updatefound", watch);
  watch();
  look();
}

/** Only this tab reloads. Another tab may have activated the new release already. */
export function applyUpdate(waiting: ServiceWorker): void {
  const reloadOnceActive = (): void => {
    if (waiting.state === "activated" || waiting.state === "redundant") location.reload();
  };
  waiting.addEventListener("statechange", reloadOnceActive);
  waiting.postMessage({ type: "SKIP_WAITING" });
  reloadOnceActive();
}
