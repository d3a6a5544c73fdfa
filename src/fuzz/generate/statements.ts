import { callOf, callWith } from "./calls.ts";
import { fresh, valueOf } from "./expressions.ts";
import { drain, flow, hasHome } from "./flows.ts";
import { BOOL, NAT, SCALARS, STRING, declared, elementOf } from "./model.ts";
import { somePlace } from "./places.ts";
import { actsOnChain, markEmptied, markFilled, nestedIn } from "./site.ts";
import type { Site } from "./site.ts";

const DEEPEST = 2;

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function statements(site: Site, low: number, high: number): string[] {
  return site.random.times(low, high, () => statement(site)).flat();
}

/** Empties every variable in scope, and gives the result if the routine has no name for it. */
export function ending(site: Site): string[] {
  const { result } = site;
  const lines = site.variables.flatMap((variable) => drain(site, variable));
  return result ? [...lines, `return ${valueOf(site, result, 2)}`] : lines;
}

function statement(site: Site): string[] {
  const { random } = site;
  const one = (line: string | undefined): string[] | undefined => (line ? [line] : undefined);
  const nests = site.depth < DEEPEST ? 1 : 0;
  const acts = actsOnChain(site) ? 1 : 0;
  return (
    random.attempt<string[]>([
      [14, () => one(flow(site))],
      [2, () => one(assignment(site))],
      [2, () => one(local(site))],
      [0.3, () => boundLambda(site)],
      [0.4, () => [`only when ${valueOf(site, BOOL, 2)}`]],
      [
        2 * nests,
        () =>
          branches(site, `if ${valueOf(site, BOOL, 2)}`, random.chance(0.6) ? "else" : undefined),
      ],
      [site.role === "constructor" ? 0 : 2 * nests, () => attempt(site)],
      [2, () => one(callOf(site, ({ result }) => !result?.isAsset, 1))],
      [acts, () => one(emit(site))],
      [
        site.hasPeer ? 0.5 * acts : 0,
        () => [
          random.pick([
            "Peer(peer).bump(1)",
            "Remote(peer).callBack(this.address)",
            "new Peer(1) --> consume",
          ]),
        ],
      ],
    ]) ?? ["pass"]
  );
}

function emit(site: Site): string | undefined {
  const event = site.random.any(site.events);
  return event && `emit ${callWith(site, event, 2)}`;
}

function assignment(site: Site): string | undefined {
  const place = somePlace(site, "put", (type) => !type.isAsset);
  if (!place) return undefined;
  const value = valueOf(site, place.type, 2);
  markFilled(site, place.text);
  return `${place.text} := ${value}`;
}

function local(site: Site): string | undefined {
  const { random } = site;
  const type = random.pick([
    ...site.variables.map((variable) => variable.type),
    ...site.elements,
    random.pick(SCALARS),
  ]);
  if (!hasHome(site, elementOf(type))) return undefined;
  const moved =
    type.isAsset && random.chance(0.6)
      ? somePlace(site, "take", (other) => other.text === type.text)
      : undefined;
  const value = moved?.text ?? (random.chance(0.8) ? fresh(site, type) : undefined);
  const name = site.names.any("local");
  if (moved) markEmptied(site, moved.text);
  site.variables.push({ name, type });
  if (!value && type.isAsset && type.shape === "slot") site.emptied.add(name);
  if (value) site.filled.add(name);
  return `var ${name} : ${declared(type)}${value ? ` := ${value}` : ""}`;
}

function boundLambda(site: Site): string[] {
  const [name, parameter, result] = [
    site.names.plain("lambda"),
    site.names.any("arg"),
    site.names.any("local"),
  ];
  const inner = {
    ...site,
    onlyReads: true,
    variables: [...site.variables, { name: parameter, type: NAT, isFixed: true }],
  };
  const lines = [
    `var ${name} := \\${parameter} : nat . ${valueOf(inner, NAT, 2)}`,
    ...statement({ ...site, depth: DEEPEST }),
    `var ${result} : nat := ${name}(${name}(1))`,
  ];
  site.variables.push({ name: result, type: NAT });
  return lines;
}

function attempt(site: Site): string[] {
  site.facts.usesTry = true;
  const reason = site.random.chance(0.4) ? site.names.any("why") : undefined;
  return branches(site, "try", reason ? `catch (${reason} : string)` : "catch", reason);
}

function branches(
  site: Site,
  opening: string,
  other: string | undefined,
  reason?: string,
): string[] {
  const [first, second] = [nestedIn(site), nestedIn(site)];
  if (reason) second.variables.push({ name: reason, type: STRING });
  const body = block(first, site.variables.length, true);
  const rest = other
    ? block(second, site.variables.length, !body.leaves)
    : { lines: [], leaves: false };
  const survivors = [...(body.leaves ? [] : [first]), ...(rest.leaves ? [] : [second])];
  for (const known of ["emptied", "filled"] as const) {
    const common = [...(survivors[0]?.[known] ?? [])].filter((text) =>
      survivors.every((each) => each[known].has(text)),
    );
    site[known].clear();
    for (const text of common) site[known].add(text);
  }
  return [
    `${opening} {`,
    ...indented(body.lines),
    ...(other ? [`} ${other} {`, ...indented(rest.lines)] : []),
    "}",
  ];
}

function block(
  site: Site,
  outerVariables: number,
  mayLeave: boolean,
): { lines: string[]; leaves: boolean } {
  const { random } = site;
  const lines = statements(site, 1, 2);
  if (mayLeave && random.chance(0.1))
    return {
      lines: [...lines, random.pick(["revert", `revert(${valueOf(site, STRING, 0)})`])],
      leaves: true,
    };
  if (mayLeave && random.chance(0.12))
    return { lines: [...lines, ...ending(site), ...(site.result ? [] : ["return"])], leaves: true };
  return {
    lines: [
      ...lines,
      ...site.variables.slice(outerVariables).flatMap((variable) => drain(site, variable)),
    ],
    leaves: false,
  };
}
