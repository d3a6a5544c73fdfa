// Amounts and addresses, short enough to read at a glance. `≈` marks what is not exact.
import { grouped } from "../../../text/words.ts";

const ETHER_DECIMALS = 18;
const GWEI_DECIMALS = 9;
/** An amount under a millionth of a whole reads better in its smallest unit. */
const SMALLEST_FRACTION = 6;
const SHOWN_DIGITS = 4;
const LONGEST_COUNT = 12;

const ETHER = /(\d+)(?:\.(\d+))? (ether|wei)\b/g;

/** The wei in `1.5 ether` or `7 wei`. */
export function weiIn(text: string): bigint | undefined {
  const [found] = text.matchAll(ETHER);
  if (found?.[0] !== text) return undefined;
  const [, whole = "", fraction = "", unit] = found;
  return BigInt(unit === "wei" ? whole : whole + fraction.padEnd(ETHER_DECIMALS, "0"));
}

/** `1,250`, or `2e18` as the forms would take it. */
export function shortCount(count: bigint): string {
  const digits = String(count);
  if (digits.length <= LONGEST_COUNT) return grouped(count);
  return `${scaled(count, digits.length - 1, SHOWN_DIGITS - 1)}e${digits.length - 1}`;
}

function scaled(amount: bigint, decimals: number, places?: number): string {
  const digits = String(amount).padStart(decimals + 1, "0");
  const [whole, fraction] = [
    digits.slice(0, digits.length - decimals),
    digits.slice(digits.length - decimals),
  ];
  const zeros = whole === "0" ? fraction.search(/[1-9]|$/) : 0;
  const isShort = !/[1-9]/.test(fraction.slice(SHOWN_DIGITS));
  const significant =
    whole === "0" ? zeros + SHOWN_DIGITS : Math.max(2, SHOWN_DIGITS - whole.length);
  const kept = fraction.slice(0, places ?? (isShort ? SHOWN_DIGITS : significant));
  const shown = kept.replace(/0+$/, "");
  const text =
    shortCount(BigInt(whole)) + (shown && whole.length <= LONGEST_COUNT ? `.${shown}` : "");
  return /[1-9]/.test(fraction.slice(kept.length)) && !text.startsWith("≈") ? `≈${text}` : text;
}

export function isTiny(amount: bigint, decimals: number): boolean {
  return amount > 0n && String(amount).length <= decimals - SMALLEST_FRACTION;
}

export function shortEther(wei: bigint): string {
  if (!isTiny(wei, ETHER_DECIMALS)) return `${scaled(wei, ETHER_DECIMALS)} ether`;
  return String(wei).length > GWEI_DECIMALS
    ? `${scaled(wei, GWEI_DECIMALS)} gwei`
    : `${shortCount(wei)} wei`;
}

/** In whole tokens, if the token has `decimals`. */
export function shortAmount(amount: bigint, decimals: number | undefined): string {
  if (decimals === undefined) return shortCount(amount);
  return isTiny(amount, decimals) ? `${shortCount(amount)} units` : scaled(amount, decimals);
}

export function signed(change: bigint, spell: (size: bigint) => string): string {
  return change === 0n
    ? "±0"
    : `${change < 0n ? "−" : "+"}${spell(change < 0n ? -change : change)}`;
}

export function withShortHex(text: string): string {
  return text.replace(/\b0x([\da-f]{4})[\da-f]{9,}([\da-f]{4})\b/gi, "0x$1…$2");
}

/** Any text of a report, with its ether and its long numbers rounded, and its hex cut short. Strings stay as they are. */
export function shortText(text: string, most = 40): string {
  const short = text
    .split(/("(?:\\.|[^"\\])*")/)
    .map((part, index) =>
      index % 2 === 1
        ? part
        : withShortHex(part)
            .replace(ETHER, (ether) => shortEther(weiIn(ether) ?? 0n))
            .replace(/(?<![\w.])\d{13,}\b/g, (digits) => shortCount(BigInt(digits))),
    )
    .join("");
  const characters = Array.from(short.slice(0, 2 * most + 2));
  return characters.length > most ? `${characters.slice(0, most - 1).join("")}…` : short;
}
