import { create } from "zustand";
import { newestOnly } from "../../../workers/newest-only.ts";
import { quietly } from "../../../workers/quietly.ts";
import { workerCrashes } from "../../../workers/worker-client.ts";
import { usePipeline } from "../../stores/pipeline/pipeline-store.ts";

interface Update {
  /** A newer release that has been downloaded, and waits for the user to accept it. */
  readonly waiting?: ServiceWorker;
  /** A newer release is being served, so what this tab has not loaded yet is gone. */
  readonly isReplaced?: boolean;
}

export const useUpdate = create<Update>(() => ({}));

/** Registers the service worker that caches the site. solc has its own cache. */
export function startOffline(): void {
  // Plain HTTP and some frames have no service workers. The page then needs its server, as any does.
  if (import.meta.env.PROD) register().catch(() => undefined);
}

/** Looks for a newer release when another tab has accepted one, or a part of this one fails to load. */
export function watchForReplacement(): void {
  if (!import.meta.env.PROD) return;
  const look = newestOnly(async () => {
    if (await quietly(isReplaced)) useUpdate.setState({ isReplaced: true });
  });
  addEventListener("vite:preloadError", look);
  workerCrashes.addEventListener("crash", look);
  usePipeline.subscribe((now, before) => {
    const hasFailed = now.solc.kind === "failed" && now.solc !== before.solc;
    if (hasFailed || (now.fault && now.fault !== before.fault)) look();
  });
  try {
    navigator.serviceWorker.addEventListener("controllerchange", look);
  } catch {
    // There are no service workers here.
  }
}

/** The name of the page's first script changes with each release. */
async function isReplaced(): Promise<boolean> {
  const own = document.querySelector('script[type="module"]')?.getAttribute("src");
  const response = await fetch("./", { cache: "no-store" });
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const served = page.querySelector('script[type="module"]')?.getAttribute("src");
  return response.ok && Boolean(served) && served !== own;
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
export function applyUpdate(waiting: ServiceWorker | undefined): void {
  if (!waiting) return location.reload();
  const reloadOnceActive = (): void => {
    if (waiting.state === "activated" || waiting.state === "redundant") location.reload();
  };
  waiting.addEventListener("statechange", reloadOnceActive);
  waiting.postMessage({ type: "SKIP_WAITING" });
  reloadOnceActive();
}
