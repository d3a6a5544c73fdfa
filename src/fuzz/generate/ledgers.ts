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
export function portion(site: Site, element: Model): string | undefined {
  const { random } = site;
  if (element.shape === "amount") return random.chance(0.9) ? smallNumber(site) : undefined;
  return random.chance(0.8) ? smallNumber(site) : `[${smallNumber(site)}, ${smallNumber(site)}]`;
}

export function tokenNumber(site: Site, system: System): string {
  const token = site.random.pick(tokensOf(system));
  const ledger = ledgerOf(site, system, token);
  const read =
    token.shape === "amount" ? ledger : `(if (${smallNumber(site)}) in ${ledger} then 1 else 0)`;
  return site.random.pick([read, read, `(total ${ledger})`, `(total ${token.text})`]);
}
