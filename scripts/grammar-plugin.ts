// Builds the `.grammar` files. Lezer's own plugin reads them from disk as they are, which leaves no
// way to fill in Psamathe's keywords.
import { buildParserFile } from "@lezer/generator";
import { readFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { normalizePath, type Plugin } from "vite";
import { expandKeywords } from "../src/psamathe/syntax/expand-keywords.ts";
import { KEYWORDS } from "../src/psamathe/syntax/keywords.ts";

/** `x.grammar` is the parser. `x.grammar.terms` is no file, so its id starts with `\0`. */
const MODULE = /^(.*\.grammar)(\.terms)?$/;
const VIRTUAL = "\0";

type Built = ReturnType<typeof buildParserFile>;

export function grammars(): Plugin {
  const cache = new Map<string, Built>();
  return {
    name: "lezer-grammars",
    resolveId(source, importer): string | undefined {
      const [, file, terms] = MODULE.exec(source) ?? [];
      if (!file || file.startsWith(VIRTUAL)) return undefined;
      const path = normalizePath(resolve(importer ? dirname(importer) : ".", file));
      return terms ? VIRTUAL + path + terms : path;
    },
    load(id): string | undefined {
      const [, file, terms] = MODULE.exec(id.replace(VIRTUAL, "")) ?? [];
      if (!file) return undefined;
      if (!terms) this.addWatchFile(file);
      const built = cache.get(file) ?? build(file, (message) => this.warn(message));
      cache.set(file, built);
      return terms ? built.terms : built.parser;
    },
    watchChange: (id) => void cache.delete(id),
  };
}

function build(fileName: string, warn: (message: string) => void): Built {
  const text = readFileSync(fileName, "utf8");
  const grammar = basename(fileName) === "psamathe.grammar" ? expandKeywords(text, KEYWORDS) : text;
  return buildParserFile(grammar, { fileName, moduleStyle: "es", warn });
}
