import { siteIn, type Site } from "../../psamathe/report/site.ts";
import type { SourceFile } from "../../text/source-file.ts";
import { spanOf } from "../build/solc-location.ts";
import type { CompiledWorkspace, SolidityFacts } from "../build/types.ts";
import { isPackageFile } from "../packages/package-paths.ts";
import type { Frame, Position } from "../trace/frame.ts";
import { SourceMap, type MappedSpan } from "./source-map.ts";

/** Finds the lines of a workspace's Solidity that frames were running. */
export class SoliditySites {
  private readonly maps = new Map<string, SourceMap>();
  private readonly sites = new Map<string, Site>();

  constructor(private readonly files: CompiledWorkspace["solidityFiles"]) {}

  /** In the user's own files, or with `anywhere` in a package too. Without a position, where the frame ended. */
  siteAt(
    facts: SolidityFacts,
    { kind, run }: Frame,
    position?: Position,
    where: "own" | "anywhere" = "own",
  ): Site | undefined {
    if (!run) return undefined;
    const text = facts.sourceMaps[kind === "create" ? "creation" : "runtime"];
    const map = this.maps.get(text) ?? new SourceMap(text, run.code, facts.filesById);
    this.maps.set(text, map);
    const at = position ?? { pc: run.end, jumps: run.jumps.length };
    const span = map.spanAt(run, at, ({ file }) => where === "anywhere" || !isPackageFile(file));
    return span && this.siteOf(span);
  }

  /** The text of a site's file before it. */
  textBefore({ file, span }: Site): string {
    return this.fileNamed(file).text.slice(0, span.from);
  }

  textAt({ file, span }: Site): string {
    return this.fileNamed(file).text.slice(span.from, span.to);
  }

  private fileNamed(name: string): SourceFile {
    return this.files.find((file) => file.name === name) ?? { name, text: "" };
  }

  private siteOf(mapped: MappedSpan): Site {
    const key = JSON.stringify(mapped);
    const site = this.sites.get(key) ?? this.firstLineOf(mapped);
    this.sites.set(key, site);
    return site;
  }

  /** Some code is mapped to a whole function or contract, of which the head says enough. */
  private firstLineOf(mapped: MappedSpan): Site {
    const { text } = this.fileNamed(mapped.file);
    const { from, to } = spanOf(mapped, text);
    const end = from + text.slice(from, to).search(/\s*(\{\s*)?(\n|$)/);
    return siteIn(this.files, { file: mapped.file, from, to: end });
  }
}
