// Statements in which assets pass between contracts.
import { flowFrom, type Source } from "./flows.ts";
import { ledgerOf, portion, tokensOf } from "./ledgers.ts";
import { elementOf, ETHER, type Model } from "./model.ts";
import { outwardCall } from "./outward-calls.ts";
import { somePlace } from "./places.ts";
import type { Site, System } from "./site.ts";

export function exchange(site: Site, system: System): string[] | undefined {
  const { random } = site;
  const element = random.pick([ETHER, system.coins[0], system.deed ?? ETHER, ...tokensOf(system)]);
  const line = random.attempt<string>([
    [element.isToken ? 3 : 0, () => flowFrom(site, pullFrom(site, system, element))],
    [7, () => flowFrom(site, heldSource(site, element), true)],
    [3, () => bareCall(site, system)],
  ]);
  return line === undefined ? undefined : [line];
}

export function pullFrom(site: Site, system: System, element: Model): Source {
  return { text: ledgerOf(site, system, element), selector: portion(site, element, true), element };
}

/** Mostly the field that the scenario has filled. */
function heldSource(site: Site, element: Model): Source | undefined {
  const holds = (type: Model): boolean => elementOf(type) === element;
  const payment = site.variables.find(
    ({ name }) => name === "msg.value" && !site.emptied.has(name),
  );
  const focus =
    element === ETHER && payment
      ? payment
      : site.variables.findLast(({ type, isField }) => isField && holds(type));
  const place = somePlace({ ...site, focus }, "take", holds, true);
  if (!place) return undefined;
  const isWhole = place.isPosition || site.random.chance(0.1);
  const selector = isWhole ? undefined : portion(site, element, false);
  return { text: place.text, selector, element, isWhole: selector === undefined };
}

function bareCall(site: Site, system: System): string | undefined {
  const call = outwardCall(site, system);
  if (!call?.gives) return call?.text;
  const { text, gives: element } = call;
  return element.isAsset || site.random.chance(0.5) ? flowFrom(site, { text, element }) : text;
}
