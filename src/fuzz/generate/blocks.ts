// The statements that hold others.
import { operandOf, valueOf } from "./expressions.ts";
import { drain, someElements } from "./flows.ts";
import { inspect } from "./inspection.ts";
import { BOOL, NAT, STRING, demoted, elementOf, isCollection } from "./model.ts";
import type { Model, Quantity } from "./model.ts";
import { somePlace } from "./places.ts";
import { markFilled, nestedIn } from "./site.ts";
import type { Site, Variable } from "./site.ts";
import { ending, indented, local, statements } from "./statements.ts";

export function tryCatch(site: Site): string[] {
  site.facts.usesTry = true;
  const reason = site.random.chance(0.4) ? site.names.any("why") : undefined;
  return branches(site, "try", reason ? `catch (${reason} : string)` : "catch", reason);
}

export function branches(
  site: Site,
  head: string,
  other: string | undefined,
  reason?: string,
): string[] {
  const [first, second] = [nestedIn(site), nestedIn(site)];
  if (reason) second.variables.push({ name: reason, type: STRING });
  const body = block(first, site.variables.length, true);
  const rest = other
    ? block(second, site.variables.length, !body.leaves)
    : { lines: [], leaves: false };
  keepCommon(site, [...(body.leaves ? [] : [first]), ...(rest.leaves ? [] : [second])]);
  return [
    `${head} {`,
    ...indented(body.lines),
    ...(other ? [`} ${other} {`, ...indented(rest.lines)] : []),
    "}",
  ];
}

function keepCommon(site: Site, survivors: readonly Site[]): void {
  for (const known of ["emptied", "filled"] as const) {
    const common = [...(survivors[0]?.[known] ?? [])].filter((text) =>
      survivors.every((each) => each[known].has(text)),
    );
    site[known].clear();
    for (const text of common) site[known].add(text);
  }
}

/** What a loop goes through, with the lines that belong around it and at the start of its body. */
interface Rounds {
  readonly over: string;
  readonly type: Model;
  readonly before?: readonly string[];
  readonly first?: readonly string[];
  readonly after?: readonly string[];
}

/** It has few rounds, since the engines need agree only while there is gas. */
export function loop(site: Site): string[] {
  const { random } = site;
  const name = site.names.any("each");
  const {
    over,
    type,
    before = [],
    first = [],
    after = [],
  } = random.attempt<Rounds>([
    [4, () => overPlace(site)],
    [3, () => overChangingPlace(site, name)],
    [4, () => overNumbers(site)],
  ]) ?? overNumbers(site);
  const variable = { name, type, isFixed: true };
  const outsideLoop = site.variables.length;
  const inner = { ...nestedIn(site), outsideLoop };
  // The outermost loop does not count as depth, so that jumps can pass through two other blocks.
  const round = site.depth === 0 && site.outsideLoop === undefined ? { ...inner, depth: 0 } : inner;
  round.variables.push(variable);
  const look = random.chance(0.2 + site.style.quantities) ? [inspect(round, variable)] : [];
  const { lines } = block(round, outsideLoop, random.chance(0.3));
  keepCommon(site, [nestedIn(site), round]);
  return [
    ...before,
    `for ${name} in ${over} {`,
    ...indented([...first, ...look, ...lines]),
    "}",
    ...after,
  ];
}

function isShort(text: string): string {
  return `length(${text}) < 6`;
}

function overPlace(site: Site): Rounds | undefined {
  const place = somePlace(site, "read", isCollection);
  if (!place) return undefined;
  const { text, type } = place;
  return { over: text, type: demoted(elementOf(type)), before: [`only when ${isShort(text)}`] };
}

/** The rounds must not notice the change. A flow shows what each of them got. */
function overChangingPlace(site: Site, variable: string): Rounds | undefined {
  const isList = (type: Model, _: Variable, quantity?: Quantity): boolean =>
    type.shape === "list" && !quantity;
  const place = somePlace({ ...site, onlyReads: true }, "put", isList);
  if (!place) return undefined;
  const { text } = place;
  const element = elementOf(place.type);
  const [old, added] = [someElements(site, element), someElements(site, element)];
  if (!old || !added) return undefined;
  markFilled(site, text);
  const change =
    element.isConsumable && site.random.chance(0.5)
      ? `${text} --> consume`
      : `if ${isShort(text)} { ${added} --> ${text} }`;
  return {
    over: text,
    type: demoted(element),
    before: [`${old} --> ${text}`, `only when ${isShort(text)}`],
    first: [change, `${variable} --> var ${site.names.plain("local")}`],
  };
}

function overNumbers(site: Site): Rounds {
  const { random } = site;
  const bound = (): string => `${operandOf(site, 1)} % 4`;
  const over = random.chance(0.2)
    ? `[${bound()}, ${bound()}]`
    : `${random.chance(0.7) ? "0" : bound()}..${random.chance(0.7) ? "3" : bound()}`;
  if (random.chance(0.7)) return { over, type: NAT };
  // Only the first round finds anything to move.
  const [once, sum] = [site.names.plain("local"), site.names.plain("local")];
  return {
    over,
    type: NAT,
    before: [`var ${once} := 3`, `var ${sum} : nat`],
    first: [`${once} --> ${sum}`],
    after: [`only when ${sum} <= 3`],
  };
}

export function conditionalJump(site: Site): string[] {
  const asset = site.random.any(site.elements.filter(({ isAsset }) => isAsset));
  const held = asset && site.random.chance(0.3) ? local(site, { type: asset }) : undefined;
  return [
    ...(held ? [held] : []),
    `if ${valueOf(site, BOOL, 1)} {`,
    ...indented(jump(nestedIn(site))),
    "}",
  ];
}

function jump(site: Site): string[] {
  // Now and then it forgets the assets in the blocks that it leaves, and the checker must object.
  const drained = site.random.chance(0.1) ? [] : drainFrom(site, site.outsideLoop);
  return [...drained, site.random.pick(["break", "continue"])];
}

function drainFrom(site: Site, first: number | undefined): string[] {
  return site.variables.slice(first).flatMap((variable) => drain(site, variable));
}

function block(
  site: Site,
  outerVariables: number,
  mayLeave: boolean,
): { lines: string[]; leaves: boolean } {
  const { random } = site;
  const lines = statements(site, 1, 2);
  if (mayLeave && site.outsideLoop !== undefined && random.chance(0.3))
    return { lines: [...lines, ...jump(site)], leaves: true };
  if (mayLeave && random.chance(0.1))
    return {
      lines: [...lines, random.pick(["revert", `revert(${valueOf(site, STRING, 0)})`])],
      leaves: true,
    };
  if (mayLeave && random.chance(0.12))
    return { lines: [...lines, ...ending(site), ...(site.result ? [] : ["return"])], leaves: true };
  return { lines: [...lines, ...drainFrom(site, outerVariables)], leaves: false };
}
