import { applyEdits } from "../../text/diagnostic.ts";
import { importableBy, namesImportedBy } from "../../text/importable.ts";
import type { FileEdit } from "../../text/language-service.ts";
import { isPsamathe, type SourceFile } from "../../text/source-file.ts";
import type { SourceLocation } from "../../text/span.ts";
import { Analysis, type Occurrence } from "./analysis.ts";

/** Files that may import each other. Each is checked when it is first asked about. */
export class Project {
  private readonly analyses = new Map<SourceFile, Analysis>();

  constructor(private readonly files: readonly SourceFile[]) {}

  /** Keeps the check that has been made already. */
  static around(analysis: Analysis, others: readonly SourceFile[]): Project {
    const { file } = analysis;
    const rest = others.filter((each) => each.name !== file.name && isPsamathe(each));
    const project = new Project([file, ...rest]);
    project.analyses.set(file, analysis);
    return project;
  }

  /** The checks of the named files, and of those that import one of them, directly or not. */
  dependentsOf(names: readonly string[]): Analysis[] {
    const reached = new Set(names);
    for (const name of reached)
      for (const file of this.files)
        if (namesImportedBy(file).includes(name)) reached.add(file.name);
    return this.files.filter(({ name }) => reached.has(name)).map((file) => this.analysisOf(file));
  }

  /**
   * Every place that names what `start` does. Each check has entities of its own, so two checks
   * mean the same thing where they share a place.
   */
  placesOf(start: Occurrence, analysis: Analysis): SourceLocation[] {
    if (start.entity.kind === "variable")
      return analysis.occurrencesOf(start.entity).map(({ span }) => span);
    const keyOf = ({ file, from }: SourceLocation): string => `${from} ${file}`;
    const found = new Map([[keyOf(start.span), start.span]]);
    for (let known = 0; known < found.size;) {
      known = found.size;
      for (const { allOccurrences } of this.dependentsOf(filesOf([...found.values()]))) {
        const shared = allOccurrences.filter(({ span }) => found.has(keyOf(span)));
        const entities = new Set(shared.map(({ entity }) => entity.key));
        for (const { span, entity } of allOccurrences)
          if (entities.has(entity.key)) found.set(keyOf(span), span);
      }
    }
    const rank = ({ file }: SourceLocation): number =>
      this.files.findIndex(({ name }) => name === file);
    return [...found.values()].toSorted((a, b) => rank(a) - rank(b) || a.from - b.from);
  }

  edited(edits: readonly FileEdit[]): Project {
    return new Project(
      this.files.map(({ name, text }) => {
        const own = edits.filter(({ span }) => span.file === name);
        return { name, text: applyEdits(text, own) };
      }),
    );
  }

  private analysisOf(file: SourceFile): Analysis {
    const analysis = this.analyses.get(file) ?? new Analysis(file, importableBy(file, this.files));
    this.analyses.set(file, analysis);
    return analysis;
  }
}

export function filesOf(places: readonly SourceLocation[]): string[] {
  return [...new Set(places.map(({ file }) => file))];
}
