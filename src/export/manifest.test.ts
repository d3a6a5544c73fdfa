import { expect, test } from "vitest";
import { digestOf, digestsOf, readManifest, writeManifest } from "./manifest.ts";
import sample from "./samples/manifest-version-1.json?raw";

test("version 1 is read, and is what is written", () => {
  expect(readManifest(sample)).toEqual(
    new Map([["src/token.sol", digestOf(new TextEncoder().encode("hello"))]]),
  );
  expect(writeManifest(digestsOf(new Map([["src/token.sol", "hello"]])))).toBe(sample);
});

test.each(["../a.sol", "src/../../a.sol", "/src/a.sol", "src\\..\\..\\a.sol", ".git/config"])(
  "a record of %s is none of ours",
  (path) => {
    expect(readManifest(sample.replace('"src/token.sol"', JSON.stringify(path)))).toBeUndefined();
  },
);
