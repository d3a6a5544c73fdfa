import { callOf, callWith, withEffect } from "./calls.ts";
import { pullFrom } from "./exchanges.ts";
import { fresh, operandOf, valueOf } from "./expressions.ts";
import { inspectionOfFocus } from "./inspection.ts";
import { ledgerOf } from "./ledgers.ts";
import {
  ADDRESS,
  BOOL,
  ETHER,
  NAT,
  collection,
  declared,
  demoted,
  elementOf,
  fitsInSet,
  isCollection,
} from "./model.ts";
import type { Model } from "./model.ts";
import { counterpart, outwardCall } from "./outward-calls.ts";
import { precompile } from "./peer.ts";
import { somePlace } from "./places.ts";
import { selectorFor } from "./selectors.ts";
import { actsOnChain, callable, markEmptied, markFilled } from "./site.ts";
import type { Site, Variable } from "./site.ts";

export interface Source {
  readonly text: string;
  readonly selector?: string;
  readonly element: Model;
  readonly isWhole?: boolean;
  /** A key takes the whole entry only if the next part asks for entries, which a generic stage does not. */
  readonly needsPlace?: boolean;
}

interface Stage {
  readonly text: string;
  /** Absent if the flow ends here. */
  readonly element?: Model;
}

export function flow(site: Site, mints = site.random.chance(0.35)): string | undefined {
  return flowFrom(
    site,
    (mints ? madeSource(site) : undefined) ?? placeSource(site) ?? madeSource(site),
  );
}

/** With `leaves`, ether and tokens are sure to go to another contract. */
export function flowFrom(
  site: Site,
  source: Source | undefined,
  leaves = false,
): string | undefined {
  const { random } = site;
  if (!source) return undefined;
  const stages: string[] = [];
  // A stage that comes late has its arguments evaluated before an earlier filter or lambda runs.
  const stageChance = 0.25 + site.style.effects;
  let element: Model | undefined = source.element;
  while (element && !source.needsPlace && stages.length < 2) {
    const isOffered = random.chance(leaves && stages.length === 0 ? 0.65 : 0.15);
    const stage: Stage | undefined =
      (isOffered ? offerOf(site, element) : undefined) ??
      (random.chance(stageChance) ? stageFor(site, element) : undefined);
    if (!stage) break;
    stages.push(stage.text);
    ({ element } = stage);
  }
  const destination =
    element && destinationFor(site, element, source, leaves && stages.length === 0);
  if (element && !destination) return undefined;
  if (!element && source.isWhole) markEmptied(site, source.text);
  const { text, selector } = source;
  const rest = destination ? [...stages, destination] : stages;
  if (destination && destination !== "consume" && random.chance(0.15))
    return `${rest
      .flatMap((part) => part.split(" --> "))
      .toReversed()
      .join(" <-- ")} ${selector ? `<-[ ${selector} ]--` : "<--"} ${text}`;
  return `${text} ${selector ? `--[ ${selector} ]->` : "-->"} ${rest.join(" --> ")}`;
}

function offerOf(site: Site, element: Model): Stage | undefined {
  const { system } = site;
  if (!system || !actsOnChain(site) || (element !== ETHER && !element.isToken)) return undefined;
  const call = outwardCall(site, system, element);
  // A plain result may be dropped, and what is yielded only by mistake.
  const isDropped = site.random.chance(call?.gives?.isAsset ? 0.02 : 0.5);
  return call && { text: call.text, element: isDropped ? undefined : call.gives };
}

function placeSource(site: Site): Source | undefined {
  const { random } = site;
  const place = somePlace(
    site,
    "take",
    (type, root) =>
      type.isAsset === true || root.isField === true || isCollection(type) || random.chance(0.2),
    true,
  );
  if (!place) return undefined;
  const { text, type, isPosition } = place;
  if (isPosition && !isCollection(type)) return { text, element: type };
  if (isPosition) return { text, element: elementOf(type), needsPlace: true };
  const selector = type.text !== "A" && random.chance(0.55) ? selectorFor(site, type) : undefined;
  if (!selector) return { text, element: elementOf(type), isWhole: true };
  site.filled.delete(text);
  const takesContents =
    type.item &&
    type.key &&
    (selector.kind === "value" || (selector.kind === "values" && !type.key.isAsset)) &&
    random.chance(type.key.isAsset ? 0.3 : 0.7);
  const element = elementOf(takesContents && type.item ? type.item : type);
  const isBracketed = type.shape !== "map" && selector.kind !== "values" && random.chance(0.15);
  return isBracketed
    ? { text: `${text}[${selector.text}]`, element }
    : {
        text,
        element,
        selector: selector.text,
        needsPlace: type.key && !takesContents && selector.kind !== "filter",
      };
}

function madeSource(site: Site): Source | undefined {
  const { random } = site;
  const element = random.pick(site.elements);
  const base = (): string => valueOf({ ...site, onlyReads: true }, demoted(element), 0);
  const isMintable =
    element.isDeclared &&
    !element.fields?.some(({ type }) => type.isAsset || isCollection(type)) &&
    (site.role !== "view" || !element.isAsset);
  const from = (text: string | undefined): Source | undefined =>
    text && text !== "emptyval" ? { text, element } : undefined;
  const single = isCollection(element) ? 0 : 1;
  const system = actsOnChain(site) ? site.system : undefined;
  return random.attempt<Source>([
    [element.isToken ? 8 : 0, () => system && pullFrom(site, system, element)],
    [element.isToken ? 0.1 : 0, () => from(`new ${element.text}(1)`)],
    [
      isMintable ? 3 : 0,
      () => ({
        text: `new ${element.text}`,
        selector: random.chance(0.7) ? base() : `[${base()}, ${base()}]`,
        element,
      }),
    ],
    [
      4 * single,
      () => from(element.isAsset ? fresh(site, element) : `copy(${valueOf(site, element, 1)})`),
    ],
    [2, () => from(someElements(site, element))],
    [3 * single, () => from(callOf(site, ({ result }) => result?.text === element.text, 1))],
    [
      0.5 * single,
      () =>
        from(
          element.isAsset && fresh(site, element)
            ? `(if ${valueOf(site, BOOL, 1)} then ${fresh(site, element)} else ${fresh(site, element)})`
            : undefined,
        ),
    ],
  ]);
}

export function someElements(site: Site, element: Model): string | undefined {
  return element.isAsset
    ? fresh(site, collection("list", element))
    : `[${valueOf(site, element, 1)}, ${valueOf(site, element, 0)}]`;
}

function stageFor(site: Site, element: Model): Stage | undefined {
  const { random } = site;
  const isPlain = !element.isAsset && !isCollection(element);
  return random.attempt<Stage>([
    [
      isCollection(element) ? 0 : 1,
      () => ({ text: random.pick(["same()", "same(_)", "boxed() --> unboxed()"]), element }),
    ],
    [
      isCollection(element) ? 0 : 10 * site.style.effects,
      () => ({ text: `beside(${withEffect(site, NAT, 1) ?? "0"}, _)`, element }),
    ],
    [isPlain ? 2 + 6 * site.style.effects : 0, () => lambda(site, element)],
    [
      isPlain && element.reads === "number" ? 0.5 + 4 * site.style.effects : 0,
      () => ({ text: `${random.pick(["min", "max"])}(${operandOf(site, 0)})`, element: NAT }),
    ],
    [
      isPlain && element.reads && site.role !== "view" ? 3 : 0,
      () => {
        const made = random.any(
          site.elements.filter((type) => type.isDeclared && type.reads === element.reads),
        );
        return made && { text: `new ${made.text}()`, element: made };
      },
    ],
    [
      5,
      () => {
        const takes = ({ name, type }: Variable): boolean =>
          type.text === element.text && name !== "this" && !isCollection(type);
        const routine = random.any(
          site.routines.filter((each) => callable(site, each) && each.parameters.some(takes)),
        );
        // The other arguments may look at the element, and are then evaluated for each one.
        const inner =
          isPlain && random.chance(0.3)
            ? {
                ...site,
                variables: [...site.variables, { name: "_", type: element, isFixed: true }],
              }
            : site;
        const text =
          routine &&
          callWith(inner, routine, inner === site ? 0 : 1, routine.parameters.find(takes));
        return text ? { text, element: routine.result && elementOf(routine.result) } : undefined;
      },
    ],
  ]);
}

function lambda(site: Site, element: Model): Stage {
  const parameter = { name: site.names.any("arg"), type: element, isFixed: true };
  const body = valueOf(
    { ...site, onlyReads: true, variables: [...site.variables, parameter] },
    element,
    1,
  );
  const focused = site.random.chance(site.style.effects) ? inspectionOfFocus(site) : undefined;
  const result = focused ? `if ${focused} > 1 then ${parameter.name} else ${body}` : body;
  return { text: `(\\${parameter.name} : ${element.text} . ${result})`, element };
}

function destinationFor(
  site: Site,
  element: Model,
  source: Source,
  leaves: boolean,
): string | undefined {
  const { random, system } = site;
  const outwards = !actsOnChain(site) ? 0 : leaves ? 1000 : 6;
  const takes = (type: Model): boolean => {
    const own = elementOf(type);
    return (
      own.text === element.text ||
      (element.isAsset
        ? type.key?.text === element.text
        : own.reads === "number" && element.reads === "number" && !own.isAsset)
    );
  };
  const destination = random.attempt<() => string>([
    [
      10,
      () => {
        const place = somePlace(site, "put", takes, true);
        if (!place) return undefined;
        const named =
          place.type.shape === "set" && random.chance(0.1)
            ? `[${valueOf({ ...site, onlyReads: true }, demoted(element), 0)}]`
            : "";
        return () => (markFilled(site, place.text), `${place.text}${named}`);
      },
    ],
    [
      element.isConsumable && (site.role !== "view" || !element.isAsset) ? 1.5 : 0,
      () => () => "consume",
    ],
    [element === ETHER ? outwards : 0, () => () => `${payee(site)}.balance`],
    [element.isToken ? outwards : 0, () => system && (() => ledgerOf(site, system, element))],
    [canBeEmptied(site, element) ? 2.5 : 0, () => () => declareLocal(site, element)],
  ]);
  if (destination && source.isWhole) markEmptied(site, source.text);
  return destination?.();
}

function payee(site: Site): string {
  const { random } = site;
  if (site.system && random.chance(0.85))
    return random.chance(0.3)
      ? `${site.system.coins[0].text}.address`
      : random.pick(["partner", counterpart(site, site.system)]);
  if (random.chance(0.3)) return `(${precompile(random)})`;
  if (site.hasPeer && random.chance(0.1)) return "peer";
  return withEffect(site, ADDRESS) ?? valueOf({ ...site, onlyReads: true }, ADDRESS, 0);
}

function declareLocal(site: Site, element: Model): string {
  const { random } = site;
  const sameField = random.any(
    site.variables.filter(
      ({ type }) => type.shape === "map" && elementOf(type).text === element.text,
    ),
  )?.type;
  const form =
    fitsInSet(element) && random.chance(0.3) ? "set" : random.chance(0.15) ? "option" : "list";
  const type =
    sameField ??
    (!isCollection(element) && random.chance(0.5) ? element : collection(form, element));
  const name = site.names.any("local");
  site.variables.push({ name, type });
  markFilled(site, name);
  return `var ${name} : ${declared({ type })}`;
}

function destinationsFor(site: Site, element: Model): Variable[] {
  return site.variables.filter(
    ({ type, quantity, isField, isKept }) =>
      (isField || isKept) &&
      (!quantity || quantity === "nonempty") &&
      elementOf(type).text === element.text,
  );
}

/** Whether a local that holds such elements could be emptied again. */
export function canBeEmptied(site: Site, element: Model): boolean {
  return (
    !element.isAsset ||
    (site.role !== "view" && (element.isConsumable || destinationsFor(site, element).length > 0))
  );
}

/** Moves whatever a variable may still hold. */
export function drain(site: Site, { name, type, isField, isKept }: Variable): string[] {
  if (!type.isAsset || isField || isKept || site.emptied.has(name)) return [];
  const element = elementOf(type);
  const destinations = destinationsFor(site, element);
  const roomy = destinations.filter(
    (destination) => destination.type.shape !== "slot" && destination.type.shape !== "option",
  );
  const destination =
    site.random.any(roomy) ?? (element.isConsumable ? undefined : site.random.any(destinations));
  markEmptied(site, name);
  if (element === ETHER && actsOnChain(site) && site.random.chance(0.3))
    return [`${name} --> ${payee({ ...site, onlyReads: true })}.balance`];
  if (element.isToken && site.system && actsOnChain(site) && site.random.chance(0.3))
    return [`${name} --> ${ledgerOf(site, site.system, element)}`];
  if (!destination || (element.isConsumable && site.random.chance(0.25)))
    return [`${name} --> consume`];
  markFilled(site, destination.name);
  return [`${name} --> ${destination.name}`];
}
