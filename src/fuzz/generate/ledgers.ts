// `T[a]`, and the questions about tokens.
import type { Model } from "./model.ts";
import { counterpart, smallNumber } from "./outward-calls.ts";
import type { Site, System } from "./site.ts";

export function tokensOf({ coins, deed }: System): Model[] {
  return deed ? [...coins, deed] : [...coins];
}

export function ledgerOf(site: Site, system: System, { text }: Model): string {
  return `${text}[${counterpart(site, system)}]`;
}

/** What a flow asks of a ledger, or of a place that holds tokens or ether. */
export function portion(site: Site, element: Model, isPulled: boolean): string | undefined {
  const { random } = site;
  if (element.shape === "amount") return random.chance(0.9) ? smallNumber(site) : undefined;
  // A scenario starts with 2 and 3 in the contract, and 4 and 5 still outside.
  const id = (): string =>
    random.chance(0.6) ? random.pick(isPulled ? ["4", "5"] : ["2", "3"]) : smallNumber(site);
  return random.chance(0.8) ? id() : `[${id()}, ${id()}]`;
}

export function tokenNumber(site: Site, system: System): string {
  const token = site.random.pick(tokensOf(system));
  const ledger = ledgerOf(site, system, token);
  const read =
    token.shape === "amount" ? ledger : `(if (${smallNumber(site)}) in ${ledger} then 1 else 0)`;
  return site.random.pick([read, read, `(total ${ledger})`, `(total ${token.text})`]);
}
