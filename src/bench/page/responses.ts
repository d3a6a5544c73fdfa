// How long the page takes to answer its user. Each function gives its samples, in milliseconds.
import type { Page } from "@playwright/test";
import { Playground } from "../../../e2e/support/playground.ts";
import { grouped } from "../../text/words.ts";
import { programOf } from "../programs.ts";
import { timeUntil, timingUntil, type ExpectedText } from "./stopwatch.ts";

const KEYSTROKES = 100;
const SENDS = 21;
/** Milliseconds between the keys of a quick typist. */
const TYPING_PACE = 100;
/** Milliseconds to wait for the last action's effects to finish. */
const REST = 500;

const AFTER_CURSOR = " }";
export const LONG_PROGRAM = `${programOf(3)}
contract Last {
  count : nat
  view read() returns nat := count${AFTER_CURSOR}`;

/** Each key misspells a name, at the end of a long program. */
export async function keystrokesToProblems(page: Page): Promise<number[]> {
  const playground = await deployedToken(page);
  await playground.replaceProgram(LONG_PROGRAM);
  await page.keyboard.press("ControlOrMeta+End");
  await moveLeft(page, AFTER_CURSOR.length);
  await page.locator('[data-freshness="current"]').waitFor({ state: "attached" });
  const times: number[] = [];
  for (let count = 0; count < KEYSTROKES; count++) {
    await playground.problems.getByText("No problems").waitFor();
    await page.waitForTimeout(TYPING_PACE);
    const problem = { selector: '[aria-label="Problems"] li', text: "countz" };
    times.push(await timeUntil(page, problem, () => page.keyboard.press("z")));
    await page.waitForTimeout(TYPING_PACE);
    await page.keyboard.press("Backspace");
  }
  return times;
}

export async function sendsToFlows(page: Page): Promise<number[]> {
  const playground = await deployedToken(page);
  const times: number[] = [];
  for (let sent = 0; sent < SENDS; sent++) {
    await page.waitForTimeout(REST);
    const flow = place("wallets[bob]", `${sent} → ${sent + 1}`);
    times.push(await timeUntil(page, flow, () => payBob(playground)));
  }
  return times;
}

const FIELDS = Array.from({ length: 12 }, (_, index) => `box${index}`);
/** Of the 50 flows of `shuffle`, 20 go different ways, which is the most that get an arrow each. */
const WAYS = Array.from({ length: 49 }, (_, index) => index % 19).map(
  (way) => `${FIELDS[1 + (way % 11)]} --[ 1 ]-> ${FIELDS[1 + ((way + (way < 11 ? 1 : 4)) % 11)]}`,
);
const FIFTY_FLOWS = `contract Token {
  type Coin is fungible asset nat
  wallets : map nat => Coin
${FIELDS.map((field) => `  ${field} : Coin`).join("\n")}
  on create(supply : nat):
${FIELDS.map((field) => `    new Coin(50 * supply) --> ${field}`).join("\n")}
  transaction rain(): for i in 0..50 { box0 --[ 1 ]-> wallets[i] }
  transaction shuffle():
    box0 --[ 50 ]-> box1
${WAYS.map((flow) => `    ${flow}`).join("\n")}
}`;

/** The time covers running the step, laying it out and drawing it. */
export async function sendsToFiftyFlows(
  page: Page,
  routine: "rain" | "shuffle",
): Promise<number[]> {
  const playground = await deployedToken(page);
  await playground.replaceProgram(FIFTY_FLOWS);
  await playground.form(routine).waitFor();
  const times: number[] = [];
  for (let sent = 1; sent <= SENDS; sent++) {
    await playground.expectConfirmed();
    await page.waitForTimeout(REST);
    const left = place("box0", `→ ${grouped(5000 - 50 * sent)}`);
    times.push(await timeUntil(page, left, () => playground.call("alice", routine)));
  }
  return times;
}

/** Each key changes how many coins are made, which shows in the transfer that follows. */
export async function editsToReplays(
  page: Page,
): Promise<Record<"previewed" | "confirmed", number[]>> {
  const playground = await deployedToken(page);
  await payBob(playground);
  const aliceHolds = (coins: number): ExpectedText => place("wallets[alice]", `${coins} →`);
  const rest = " ]-> wallets[msg.sender]";
  // This first edit also warms solc.
  await timeUntil(page, aliceHolds(200), () =>
    playground.typeAfter("on create", `\nnew Coin --[ 100${rest}`),
  );
  await moveLeft(page, rest.length);
  const times = { previewed: Array<number>(), confirmed: Array<number>() };
  for (let digit = 1; digit <= 9; digit++) {
    await page.locator('[data-freshness="current"]').waitFor({ state: "attached" });
    await page.keyboard.press("Shift+ArrowLeft");
    await page.waitForTimeout(REST);
    const { input, seen } = await timingUntil(page, aliceHolds(200 + digit), () =>
      page.keyboard.press(`${digit}`),
    );
    const gas = await timingUntil(
      page,
      { selector: ".step .gas:not([data-pending])", text: "gas" },
      async () => {},
    );
    times.previewed.push(seen - input);
    times.confirmed.push(gas.seen - input);
  }
  return times;
}

async function deployedToken(page: Page): Promise<Playground> {
  const playground = new Playground(page);
  // Once the page keeps itself for use offline, it has nothing left to load.
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  return playground;
}

function payBob(playground: Playground): Promise<void> {
  return playground.call("alice", "transfer", { to: "bob", amount: "1" });
}

function place(name: string, text: string): ExpectedText {
  return { selector: `[data-place="${name}"]`, text };
}

async function moveLeft(page: Page, characters: number): Promise<void> {
  for (let count = 0; count < characters; count++) await page.keyboard.press("ArrowLeft");
}
