import { quoted } from "../../text/words.ts";
import { ValueError } from "./value.ts";

const UNIT_DIGITS: Readonly<Record<string, number>> = { wei: 0, gwei: 9, eth: 18, ether: 18 };
const DIGITS = String.raw`\d+(?:_\d+)*`;
const DECIMAL = new RegExp(
  String.raw`^(?<sign>[-+]?)(?=\.?\d)(?<whole>${DIGITS})?(?:\.(?<fraction>${DIGITS}))?` +
    String.raw`(?:e(?<exponent>[-+]?\d+))?\s*(?<unit>wei|gwei|ether|eth)?$`,
);
/** Far beyond 256 bits, yet cheap to compute. */
const MAX_DIGITS = 1000;

/** Reads `1_000`, `1e18`, `0xff` or `0.1 ether`, exactly or not at all. */
export function parseNumber(text: string): bigint {
  const written = text.toLowerCase();
  if (written.length > MAX_DIGITS)
    throw new ValueError(`${quoted(text)} is too long for a number.`);
  if (/^0x[\da-f]+$/.test(written)) return BigInt(written);
  const parts = DECIMAL.exec(written)?.groups;
  if (!parts) throw new ValueError(whyNoNumber(text));

  const { sign = "", whole = "", exponent = "0", unit } = parts;
  const fraction = parts.fraction?.replaceAll("_", "") ?? "";
  const digits = BigInt(sign + whole.replaceAll("_", "") + fraction);
  const shift = Number(exponent) + (UNIT_DIGITS[unit ?? "wei"] ?? 0) - fraction.length;
  if (shift > MAX_DIGITS) throw new ValueError(`${quoted(text)} is too large.`);
  if (!unit && /^[1-9]\d{0,2}\.000$/.test(written)) throw new ValueError(ambiguous(text));
  if (shift >= 0) return digits * 10n ** BigInt(shift);

  const divisor = 10n ** BigInt(Math.min(-shift, MAX_DIGITS));
  if (digits % divisor === 0n) return digits / divisor;
  throw new ValueError(
    unit
      ? `${quoted(text)} is not a whole number of wei.`
      : `${quoted(text)} is not a whole number. For ether, write ${quoted(`${text} ether`)}.`,
  );
}

function whyNoNumber(text: string): string {
  if (text === "") return "A number is missing.";
  if (/^[-+]?\d+[.,'’\s]\d[\d.,'’\s]*(wei|gwei|ether|eth)?$/i.test(text)) return ambiguous(text);
  return `${quoted(text)} is not a number such as \`30\`, \`1e18\` or \`0.1 ether\`.`;
}

function ambiguous(text: string): string {
  return `${quoted(text)} is ambiguous: group digits as in \`1_000\`, and write fractions as in \`1.5 ether\`.`;
}
