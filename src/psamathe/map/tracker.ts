// Follows assets out of and into places, through the locals and references of one public routine.
import { textOfFile, type SourceFile } from "../../text/source-file.ts";
import type { SourceLocation } from "../../text/span.ts";
import type { Expression, Place, Variable } from "../core/program.ts";
import { assetsIn, spellPath, startsWith, type Path } from "./asset-paths.ts";
import { merged, union, type Carried, type Course } from "./course.ts";
import type { MapEnd } from "./map-types.ts";

/** A place, seen through any reference to the variable that really holds it. */
interface Resolved {
  readonly root: Variable;
  readonly path: Path;
  readonly keys: readonly string[];
}

export interface Delivery {
  readonly carried: Carried;
  readonly destination: MapEnd;
  readonly span: SourceLocation;
}

/** Each call is followed anew, and calls of calls can be very many. */
const MOST_STEPS = 200_000;

export class TooManySteps extends Error {}

export class Tracker {
  /** Absent where nothing can get to. */
  course: Course | undefined = { locals: new Map(), guards: [] };
  /** Where the routine that is being followed returns, and with what. */
  exits: { readonly course: Course; readonly result: readonly Carried[] }[] = [];
  /** Where the innermost loop's round is left by a jump. */
  jumps: Course[] = [];
  private readonly references = new Map<Variable, Resolved>();
  /** What temporaries and the parameters of private routines stand for. */
  private readonly texts = new Map<Variable, string>();

  constructor(
    private readonly files: readonly SourceFile[],
    private readonly onDelivery: (delivery: Delivery) => void,
    private readonly budget: { steps: number },
  ) {}

  step(): void {
    if (++this.budget.steps > MOST_STEPS) throw new TooManySteps();
  }

  quote({ file, from, to }: SourceLocation): string {
    return textOfFile(this.files, file)
      .slice(from, to)
      .replace(/\s*\n\s*/g, " ");
  }

  /** As the public routine would write it. */
  spell(node: Expression): string {
    if (node.kind === "convert" || node.kind === "validate") return this.spell(node.value);
    const isWhole = node.kind === "read" && node.place.steps.length === 0;
    return (isWhole ? this.texts.get(node.place.root) : undefined) ?? this.quote(node.span);
  }

  name(variable: Variable, text: string): void {
    this.texts.set(variable, text);
  }

  refer(parameter: Variable, place: Place): void {
    this.references.set(parameter, this.resolve(place));
  }

  assume(guard: string): void {
    if (this.course) this.course = { ...this.course, guards: union(this.course.guards, [guard]) };
  }

  declare(variable: Variable, carried: readonly Carried[]): void {
    this.references.delete(variable);
    this.hold(variable, this.guarded(carried));
  }

  /** What comes into the contract, or into being. */
  arrive(type: Carried["type"], origin: MapEnd): Carried[] {
    return this.guarded([{ type, path: [], origin, guards: [] }]);
  }

  /** `isWhole` if nothing is left there. */
  take(place: Place, isWhole: boolean): Carried[] {
    if (place.known.at(-1) === "empty") return [];
    const resolved = this.resolve(place);
    const { root, path, keys } = resolved;
    if (isLasting(root)) {
      const parts = assetsIn(place.type).map((part) => ({
        ...part,
        origin: endAt(resolved, part.path),
        guards: [],
      }));
      return this.guarded(parts);
    }
    const held = this.course?.locals.get(root) ?? [];
    const taken = held.filter((each) => startsWith(each.path, path));
    const hasSiblings = keys.length > 0 || place.steps.some(({ kind }) => kind === "position");
    if (isWhole && !hasSiblings)
      this.hold(
        root,
        held.filter((each) => !taken.includes(each)),
      );
    return this.guarded(taken.map((each) => ({ ...each, path: each.path.slice(path.length) })));
  }

  put(place: Place, carried: readonly Carried[], span: SourceLocation): void {
    const resolved = this.resolve(place);
    const { root, path } = resolved;
    if (isLasting(root)) {
      for (const each of carried) this.deliver([each], endAt(resolved, each.path), span);
      return;
    }
    const inside = this.guarded(carried).map((each) => ({
      ...each,
      path: [...path, ...each.path],
    }));
    this.hold(root, merged([...(this.course?.locals.get(root) ?? []), ...inside]));
  }

  deliver(carried: readonly Carried[], destination: MapEnd, span: SourceLocation): void {
    for (const each of this.guarded(carried)) this.onDelivery({ carried: each, destination, span });
  }

  private guarded(carried: readonly Carried[]): Carried[] {
    const { course } = this;
    return course
      ? carried.map((each) => ({ ...each, guards: union(each.guards, course.guards) }))
      : [];
  }

  private hold(variable: Variable, carried: readonly Carried[]): void {
    if (!this.course || (carried.length === 0 && !this.course.locals.has(variable))) return;
    this.course = { ...this.course, locals: new Map(this.course.locals).set(variable, carried) };
  }

  private resolve({ root, steps }: Place): Resolved {
    const start = this.references.get(root) ?? { root, path: [], keys: [] };
    return {
      root: start.root,
      path: [
        ...start.path,
        ...steps.flatMap((step) =>
          step.kind === "field" ? step.name : step.kind === "key" ? "value" : [],
        ),
      ],
      keys: [
        ...start.keys,
        ...steps.flatMap((step) => (step.kind === "key" ? this.spell(step.key) : [])),
      ],
    };
  }
}

function isLasting({ role }: Variable): boolean {
  return role === "field" || role === "payment";
}

function endAt({ root, path, keys }: Resolved, inside: Path): MapEnd {
  if (root.role === "payment") return { kind: "payment", place: "msg.value", written: "msg.value" };
  const whole = [...path, ...inside];
  return {
    kind: "field",
    place: root.name + spellPath(root.type, whole),
    written: root.name + spellPath(root.type, whole, keys),
  };
}
