import { valueOf } from "./expressions.ts";
import { inspection, inspectionOfFocus } from "./inspection.ts";
import { BOOL, NAT, demoted, elementOf, isCollection, isComparable } from "./model.ts";
import type { Model } from "./model.ts";
import type { Site } from "./site.ts";

export interface Selector {
  readonly text: string;
  readonly kind: "value" | "values" | "filter";
}

export function selectorFor(outer: Site, source: Model): Selector | undefined {
  const site = { ...outer, onlyReads: true };
  const { random } = site;
  if (source.shape === "amount")
    return { kind: "value", text: valueOf(site, NAT, random.chance(0.3) ? 1 : 0) };
  const named = source.key ?? elementOf(source);
  const value = (): string => valueOf(site, demoted(named), 0);
  const byValue = isComparable(named) ? 1 : 0;
  return random.attempt<Selector>([
    [4 * byValue, () => ({ kind: "value", text: value() })],
    [
      isCollection(source) ? byValue : 0,
      () => ({ kind: "values", text: `[${random.times(1, 2, value).join(", ")}]` }),
    ],
    [outer.onlyReads ? 0.3 : 3, () => ({ kind: "filter", text: filter(site, elementOf(source)) })],
  ]);
}

function filter(site: Site, element: Model): string {
  const { random } = site;
  const quantity = random.pick(["any", "any", "any", "any", "one", "nonempty", "every", "empty"]);
  const name = site.names.any("each");
  const probe = random.any(element.fields ?? []);
  const [subject, type] = probe ? [`.${probe.name}`, probe.type] : ["", element];
  const test = (on: string): string =>
    type.reads
      ? `${on}${subject} ${random.pick(type.reads === "number" ? ["<", ">", "=", "!="] : ["=", "!="])} ${valueOf(site, demoted(type), 0)}`
      : `total ${on}${subject} > 0`;
  const focused = random.chance(site.style.effects) ? inspectionOfFocus(site) : undefined;
  if (focused) return `${quantity} ${name} such that ${focused} > 1`;
  if (random.chance(site.style.quantities))
    return `${quantity} ${name} such that ${inspection(site, name, element)} > 1`;
  if (random.chance(0.3)) return `${quantity} such that ${test("_")}`;
  const inner = { ...site, variables: [...site.variables, { name, type: element, isFixed: true }] };
  return `${quantity} ${name} ${random.pick(["such that", "s.t."])} ${random.chance(site.focus ? 0.3 : 0.75) ? test(name) : valueOf(inner, BOOL, 1)}`;
}
