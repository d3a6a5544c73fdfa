import { test as base, expect } from "@playwright/test";
import { Playground } from "./playground.ts";
import { saveToken } from "./saved-work.ts";
import { serveBuiltSite, type Site } from "./servers.ts";

interface Fixtures {
  /** Opens an address of a site, by default the built one, which is closed after the test. */
  readonly visit: (address?: string, site?: Site) => Promise<Playground>;
  /** Opens a site in a browser that has the first token saved, unless the test has saved other work. */
  readonly open: (site?: Site) => Promise<Playground>;
  /** The address of each request so far, those of workers included. */
  readonly requests: readonly string[];
}

/** Every test also holds that no request leaves the site, and that the page throws nothing. */
export const test = base.extend<Fixtures>({
  requests: async ({ context }, provide) => {
    const requests: string[] = [];
    context.on("request", (request) => requests.push(request.url()));
    await provide(requests);
  },

  open: async ({ page, visit }, provide) => {
    await provide(async (site) => {
      await saveToken(page);
      return visit("", site);
    });
  },

  visit: async ({ context, page, requests }, provide) => {
    const sites: Site[] = [];
    const errors: string[] = [];
    const isForeign = (url: string): boolean =>
      !/^(blob|data):/.test(url) && !sites.some((site) => url.startsWith(site.url));
    context.on("weberror", (error) => errors.push(String(error.error())));
    await context.route(
      (url) => isForeign(url.href),
      (route) => route.abort(),
    );

    await provide(async (address = "", given) => {
      const site = given ?? (await serveBuiltSite());
      sites.push(site);
      await page.goto(site.url + address);
      return new Playground(page);
    });

    const seen = { foreignRequests: requests.filter(isForeign), errors: [...errors] };
    for (const site of sites) await site.close();
    expect(seen).toEqual({ foreignRequests: [], errors: [] });
  },
});
