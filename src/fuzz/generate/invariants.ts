import { Random } from "../../chain/search/random.ts";
import { valueOf } from "./expressions.ts";
import { ADDRESS, BOOL, NAT } from "./model.ts";
import { NameSupply } from "./names.ts";
import { listed, siteFor } from "./routines.ts";
import type { Surroundings, Variable } from "./site.ts";

/**
 * Many are false at times, or fail, which both engines must tell alike. They have a `seed` of their
 * own, so the rest of a program is the same with and without them.
 */
export function invariants(
  main: Surroundings,
  fields: readonly Variable[],
  seed: number,
): string[] {
  const random = new Random(seed);
  const names = new NameSupply(random);
  const world = { ...main, random, names };
  const { elements } = world;
  if (random.chance(0.4)) return [];
  const lines = random.times(1, 2, (): string[] => {
    const parameters = random.times(0, 2, () => ({ name: names.any("arg"), type: ADDRESS }));
    const site = siteFor(world, "view", [...fields, ...parameters]);
    const head = `invariant ${names.plain("look")}${parameters.length > 0 ? `(${listed(parameters)})` : ""}`;
    const asset = random.any(elements.filter((type) => type.isAsset && type.isDeclared));
    if (asset && random.chance(0.4))
      return [`${head} := total ${asset.text} % ${random.between(2, 3)} = 0`];
    if (random.chance(0.7)) return [`${head} := ${valueOf(site, BOOL, 2)}`];
    const helper = names.plain("watched");
    return [
      `private view ${helper}() returns nat := ${valueOf(siteFor(world, "view", fields), NAT, 2)}`,
      `${head} := ${helper}() < ${random.between(1, 4)}`,
    ];
  });
  return lines.flat();
}
