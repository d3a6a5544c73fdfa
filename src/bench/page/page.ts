import { type Browser, chromium } from "@playwright/test";
import { findBrowser } from "../../../e2e/support/find-browser.ts";
import { saveToken } from "../../../e2e/support/saved-work.ts";
import { median, percentile } from "../statistics.ts";
import type { Table } from "../table.ts";
import { editsToReplays, keystrokesToProblems, LONG_PROGRAM, sendsToFlows } from "./responses.ts";
import { BARE_MONACO, buildAndServe, type Download, PLAYGROUND, type Site } from "./sites.ts";
import { coldStart, type Start, visit } from "./start.ts";

type Row = Table["rows"][number];

const STARTS = 9;
const QUIET_BROWSER = ["--disable-gpu", "--disable-background-networking"];

export async function pageTable(): Promise<Table> {
  const browser = await chromium.launch({ ...findBrowser(), args: QUIET_BROWSER });
  const sites: Site[] = [];
  const open = async (config: typeof PLAYGROUND): Promise<Site> => {
    const site = await buildAndServe(config);
    sites.push(site);
    return site;
  };
  try {
    const [site, peer] = [await open(PLAYGROUND), await open(BARE_MONACO)];
    return {
      heads: [`The page, in Chromium ${browser.version()}`, "Measured", "At most"],
      rows: [...(await startRows(browser, site, peer)), ...(await responseRows(browser, site))],
    };
  } finally {
    for (const site of sites) site.close();
    await browser.close();
  }
}

/** The two alternate, so that load on the machine slows both equally. */
async function startRows(browser: Browser, site: Site, peer: Site): Promise<Row[]> {
  // The browser's own first page is slow, whichever it is.
  await coldStart(browser, peer);
  const ours: Start[] = [];
  const theirs: Start[] = [];
  for (let run = 0; run < STARTS; run++) {
    ours.push(await coldStart(browser, site));
    theirs.push(await coldStart(browser, peer));
  }
  const time = median(ours.map(({ editable }) => editable));
  const bare = median(theirs.map(({ editable }) => editable));
  const most = ours
    .map(({ downloads }) => downloads)
    .reduce((a, b) => (megabytes(b) > megabytes(a) ? b : a));
  const solc = megabytes(most.filter(({ path }) => path.includes("soljson")));
  const solcShare = solc > 0 ? `, of which solc ${solc.toFixed(2)}` : "";
  return [
    {
      cells: [
        "Editable, against bare Monaco, median",
        `${time.toFixed(0)} to ${bare.toFixed(0)} ms: ${(time / bare).toFixed(2)}×`,
        "1.2×",
      ],
      isMet: time <= 1.2 * bare,
    },
    {
      cells: [
        "Fetched by then, gzipped, most",
        `${megabytes(most).toFixed(2)} MB${solcShare}`,
        "1.4 MB",
      ],
      isMet: megabytes(most) <= 1.4,
    },
  ];
}

async function responseRows(browser: Browser, site: Site): Promise<Row[]> {
  const keystrokes = await visit(browser, site, keystrokesToProblems, saveToken);
  const sends = await visit(browser, site, sendsToFlows, saveToken);
  const edits = await visit(browser, site, editsToReplays, saveToken);
  const lines = LONG_PROGRAM.split("\n").length;
  return [
    {
      cells: [
        `Keystroke to problem, ${lines} lines, median`,
        `${median(keystrokes).toFixed(0)} ms`,
        "",
      ],
      isMet: true,
    },
    timeRow(
      `Keystroke to problem, ${lines} lines, 95th percentile`,
      percentile(keystrokes, 95),
      50,
    ),
    timeRow("Send to drawn flow, median", median(sends), 100),
    timeRow("Last keystroke to replay, token example, median", median(edits), 600),
  ];
}

function timeRow(name: string, time: number, limit: number): Row {
  return { cells: [name, `${time.toFixed(0)} ms`, `${limit} ms`], isMet: time <= limit };
}

function megabytes(downloads: readonly Download[]): number {
  return downloads.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6;
}
