import { refusal, type Result, success } from "../../text/result.ts";
import { counted, grouped, quoted } from "../../text/words.ts";
import { TRANSACTION_GAS_CAP } from "../ethereum.ts";
import { parseWei } from "./parse-value.ts";

/** In seconds, shortest first. */
export const TIME_UNITS = { second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 };

export type TimeUnit = keyof typeof TIME_UNITS;

export function parseGasLimit(text: string): Result<number> {
  const gas = parseWei(text);
  const isCount = gas.ok && !/wei|eth/i.test(text) && gas.value > 0n;
  if (!isCount) return refusal(`${quoted(text)} is not an amount of gas, such as \`100_000\`.`);
  if (gas.value <= TRANSACTION_GAS_CAP) return success(Number(gas.value));
  return refusal(`Ethereum allows a transaction at most ${grouped(TRANSACTION_GAS_CAP)} gas.`);
}

/** Reads a count of `unit`, such as `1.5` hours, as seconds: exactly or not at all. */
export function parseDuration(text: string, unit: TimeUnit): Result<number> {
  const written = text.trim();
  if (written === "") return refusal(`A number of ${unit}s is missing.`);
  const [, whole, fraction = ""] = /^(?=\.?\d)(\d+(?:_\d+)*|)(?:\.(\d+))?$/.exec(written) ?? [];
  if (whole === undefined) {
    return refusal(`${quoted(written)} is not a number of ${unit}s, such as \`2\` or \`1.5\`.`);
  }
  const scaled = BigInt(whole.replaceAll("_", "") + fraction) * BigInt(TIME_UNITS[unit]);
  const divisor = 10n ** BigInt(fraction.length);
  const duration = quoted(`${written} ${unit}s`);
  if (scaled % divisor !== 0n) return refusal(`${duration} is not a whole number of seconds.`);
  const seconds = Number(scaled / divisor);
  if (Number.isSafeInteger(seconds)) return success(seconds);
  return refusal(`${duration} is further than the chain's clock goes.`);
}

/** In the longest unit that divides it. */
export function splitDuration(seconds: number): { count: number; unit: TimeUnit } {
  const units = Object.keys(TIME_UNITS) as TimeUnit[];
  const unit = units.findLast((each) => seconds > 0 && seconds % TIME_UNITS[each] === 0);
  return { count: seconds / TIME_UNITS[unit ?? "second"], unit: unit ?? "second" };
}

/** `90 minutes`. */
export function printDuration(seconds: number): string {
  const { count, unit } = splitDuration(seconds);
  return counted(count, unit);
}

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** `1 Jan 2025, 00:00:05 UTC`, whatever the user's locale. The chain's clock goes further than the calendar does. */
export function printTime(seconds: number): string {
  const date = new Date(seconds * 1000);
  if (Number.isNaN(date.getTime())) return `${grouped(seconds)} seconds after 1970`;
  const day = `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
  return `${day}, ${date.toISOString().slice(-13, -5)} UTC`;
}
