import { chromium, type Browser } from "@playwright/test";
import { findBrowser } from "../../../e2e/support/find-browser.ts";
import { Playground } from "../../../e2e/support/playground.ts";
import { saveToken } from "../../../e2e/support/saved-work.ts";
import { median, percentile } from "../statistics.ts";
import type { Table } from "../table.ts";
import {
  editsToReplays,
  keystrokesToProblems,
  LONG_PROGRAM,
  sendsToFiftyFlows,
  sendsToFlows,
} from "./responses.ts";
import { BARE_MONACO, buildAndServe, PLAYGROUND, type Download, type Site } from "./sites.ts";
import { coldStart, firstFlow, visit, type FirstFlow, type Start } from "./start.ts";

type Row = Table["rows"][number];

const STARTS = 9;
const SLOW_LINE = 10_000_000;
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
      rows: [
        ...(await startRows(browser, site, peer)),
        ...(await firstFlowRows(browser, site)),
        ...(await responseRows(browser, site)),
      ],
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

async function firstFlowRows(browser: Browser, site: Site): Promise<Row[]> {
  const link = await visit(browser, site, async (page) => {
    const playground = new Playground(page);
    await playground.typeAfter("transaction transfer", "\nonly when amount > 0");
    return playground.share();
  });
  const rows: Row[] = [];
  site.line.bitsPerSecond = SLOW_LINE;
  for (const [name, url] of [
    ["first example", site.url],
    ["link to an edited one", link],
  ] as const) {
    const starts: Start[] = [];
    const flows: FirstFlow[] = [];
    for (let run = 0; run < STARTS; run++) {
      starts.push(await coldStart(browser, { ...site, url }));
      flows.push(await firstFlow(browser, { ...site, url }));
    }
    const editable = median(starts.map((start) => start.editable));
    const drawn = median(flows.map((flow) => flow.drawn));
    const isSolcEarly = flows.some(({ wasSolcAskedFor }) => wasSolcAskedFor);
    rows.push({
      cells: [
        `First flow against editable at 10 Mbit/s, ${name}, median`,
        `${drawn.toFixed(0)} to ${editable.toFixed(0)} ms: ${(drawn / editable).toFixed(2)}×${isSolcEarly ? ", after solc was asked for" : ""}`,
        "1.25×",
      ],
      isMet: drawn <= 1.25 * editable && !isSolcEarly,
    });
  }
  site.line.bitsPerSecond = Infinity;
  return rows;
}

async function responseRows(browser: Browser, site: Site): Promise<Row[]> {
  const keystrokes = await visit(browser, site, keystrokesToProblems, saveToken);
  const sends = await visit(browser, site, sendsToFlows, saveToken);
  const edits = await visit(browser, site, editsToReplays, saveToken);
  const loop = await visit(browser, site, (page) => sendsToFiftyFlows(page, "rain"), saveToken);
  const web = await visit(browser, site, (page) => sendsToFiftyFlows(page, "shuffle"), saveToken);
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
    timeRow("Send to 50 drawn flows, from one place to 50, median", median(loop), 200),
    timeRow("Send to 50 drawn flows, 20 ways among 12 places, median", median(web), 200),
    timeRow("Last keystroke to replay, token example, median", median(edits.previewed), 100),
    timeRow("Last keystroke to the EVM's gas, token example, median", median(edits.confirmed), 600),
  ];
}

function timeRow(name: string, time: number, limit: number): Row {
  return { cells: [name, `${time.toFixed(0)} ms`, `${limit} ms`], isMet: time <= limit };
}

function megabytes(downloads: readonly Download[]): number {
  return downloads.reduce((sum, { bytes }) => sum + bytes, 0) / 1e6;
}
