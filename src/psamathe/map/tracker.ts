// Follows assets out of and into places, through the locals and references of one public routine.
import { textOfFile, type SourceFile } from "../../text/source-file.ts";
import type { SourceLocation } from "../../text/span.ts";
import { inOneLine } from "../../text/words.ts";
import type { Expression, Place, Variable } from "../core/program.ts";
import { isAsset } from "../core/type-facts.ts";
import { walkExpression } from "../core/walk.ts";
import { siteIn } from "../report/site.ts";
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
  /** Its guards as their own lines have them. */
  readonly texts: readonly string[];
}

/** Each call is followed anew, and calls of calls can be very many. */
const MOST_STEPS = 200_000;

const LONGEST_TEXT = 200;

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
  /** Each guard as its own line has it. */
  private readonly written = new Map<string, string>();

  constructor(
    private readonly files: readonly SourceFile[],
    private readonly onDelivery: (delivery: Delivery) => void,
    private readonly budget: { steps: number },
  ) {}

  step(): void {
    if (++this.budget.steps > MOST_STEPS) throw new TooManySteps();
  }

  quote({ file, from, to }: SourceLocation): string {
    return inOneLine(textOfFile(this.files, file).slice(from, to));
  }

  /** As the public routine would write it. */
  spell(node: Expression): string {
    if (node.kind === "convert" || node.kind === "validate") return this.spell(node.value);
    const isWhole = node.kind === "read" && node.place.steps.length === 0;
    return (isWhole ? this.texts.get(node.place.root) : undefined) ?? this.withArguments(node);
  }

  private withArguments(node: Expression): string {
    const { file, from, to } = node.span;
    const source = textOfFile(this.files, file);
    const parameters = new Map<number, Variable>();
    walkExpression(node, {
      place: ({ root, span }) => {
        const isNamed =
          span.file === file &&
          span.from >= from &&
          span.to <= to &&
          source.startsWith(root.name, span.from);
        if (isNamed && root.role === "parameter") parameters.set(span.from, root);
      },
    });
    let [text, done] = ["", from];
    for (const [at, parameter] of [...parameters].toSorted(([a], [b]) => a - b)) {
      const argument = this.texts.get(parameter) ?? parameter.name;
      text += source.slice(done, at) + (argument.includes(" ") ? `(${argument})` : argument);
      done = at + parameter.name.length;
    }
    // Arguments that are passed on and on can double at each call.
    return text.length > LONGEST_TEXT
      ? this.quote(node.span)
      : inOneLine(text + source.slice(done, to));
  }

  /** `wording` turns a condition's text into the guard's, as by denying it. */
  guardFor(condition: Expression, wording = (text: string): string => text): string {
    const guard = wording(this.withArguments(condition));
    this.written.set(guard, wording(this.quote(condition.span)));
    return guard;
  }

  lineOf(span: SourceLocation): number {
    return siteIn(this.files, span).line;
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
    if (!isAsset(place.type)) this.outdate(root);
    const inside = this.guarded(carried).map((each) => ({
      ...each,
      path: [...path, ...each.path],
    }));
    this.hold(root, merged([...(this.course?.locals.get(root) ?? []), ...inside]));
  }

  deliver(carried: readonly Carried[], destination: MapEnd, span: SourceLocation): void {
    for (const each of this.guarded(carried)) {
      const texts = union(each.guards.flatMap((guard) => this.written.get(guard) ?? []));
      this.onDelivery({ carried: each, destination, span, texts });
    }
  }

  /** What was asked of a local says nothing of its new value. */
  private outdate({ name }: Variable): void {
    if (!this.course) return;
    const remark = ` (before ${name} changes)`;
    const guards = this.course.guards.map((guard) => {
      const text = this.written.get(guard);
      if (
        text === undefined ||
        guard.includes(remark) ||
        !guard.split(/[^\w.]+/).some((word) => word.split(".")[0] === name)
      )
        return guard;
      this.written.set(guard + remark, text);
      return guard + remark;
    });
    this.course = { ...this.course, guards };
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
