import { keccak256, stringToBytes, stringToHex } from "viem";
import { bareCode } from "../../text/bare-code.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { isPackageFile } from "../packages/package-paths.ts";

/** These cover booleans and the cases of enums. */
const SMALL_KEYS = 16;
const MOST_KEYS = 200;
const NUMBER = /(-?)\b(0x[\da-f_]{1,80}|\d[\d_]{0,80})(?:e(\d\d?))?\b/gi;
const SHORT_BYTES = /^0x(?:[\da-fA-F]{2}){1,31}$/;
const STRING = /"([^"\\\n]{1,64})"/g;

/** What the user's Solidity may use as a mapping's constant key, each as the 64 hex digits of a word. */
export function spelledKeys(files: readonly SourceFile[]): string[] {
  const texts = files.filter(({ name }) => !isPackageFile(name)).map(({ text }) => text);
  const numbers = texts
    .flatMap((text) => [...bareCode(text).matchAll(NUMBER)])
    .flatMap(([, minus, digits = "", power = "0"]) => {
      const number =
        BigInt(digits.replaceAll("_", "").replace(/^0x$/i, "0")) * 10n ** BigInt(power);
      // A `bytes4` stands at the left of its word.
      const bytes = SHORT_BYTES.test(digits) ? [BigInt(digits.padEnd(66, "0"))] : [];
      return minus ? [number, -number] : [number, ...bytes];
    });
  const names = texts
    .flatMap((text) => [...text.matchAll(STRING)])
    .flatMap(([, name = ""]) => [
      keccak256(stringToBytes(name)),
      stringToHex(name).padEnd(66, "0").slice(0, 66),
    ]);
  const small = Array.from({ length: SMALL_KEYS }, (_, number) => BigInt(number));
  const words = new Set([...small, ...numbers, ...names.map(BigInt)]);
  return [...words]
    .slice(0, MOST_KEYS)
    .map((word) => BigInt.asUintN(256, word).toString(16).padStart(64, "0"));
}
