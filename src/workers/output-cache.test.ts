import "fake-indexeddb/auto";
import { IDBFactory } from "fake-indexeddb";
import { beforeEach, expect, test, vi } from "vitest";
import { OutputCache } from "./output-cache.ts";

const LIMITS = { entries: 3, characters: 10 };
const found = (hashes: string) =>
  Promise.all(hashes.split("").map((hash) => new OutputCache(LIMITS).read(hash)));

beforeEach(() => void vi.stubGlobal("indexedDB", new IDBFactory()));

test("drops what was used least recently, beyond its count", async () => {
  const cache = new OutputCache(LIMITS);
  for (const hash of "abc") await cache.write(hash, hash);
  await cache.read("a");
  await cache.write("d", "d");
  expect(await found("abcd")).toEqual(["a", undefined, "c", "d"]);
});

test("holds no more than its size", async () => {
  const cache = new OutputCache(LIMITS);
  await cache.write("a", "12345");
  await cache.write("b", "123456");
  await cache.write("c", "12345678901");
  expect(await found("abc")).toEqual([undefined, "123456", undefined]);
});

test("finds nothing where storage is blocked", async () => {
  vi.stubGlobal("indexedDB", undefined);
  await new OutputCache().write("a", "a");
  expect(await found("a")).toEqual([undefined]);
});
