import type { DataType, Type } from "./types.ts";

/** What a type may contain, where it is put to some use. Functions are never allowed. */
export interface Use {
  readonly allowsMaps: boolean;
  readonly allowsMessages: boolean;
  /** The fields of an address type must be storable. */
  readonly checksAddresses: boolean;
}

export const STORABLE: Use = { allowsMaps: true, allowsMessages: false, checksAddresses: true };
export const OF_TRANSITION: Use = {
  allowsMaps: false,
  allowsMessages: false,
  checksAddresses: true,
};
export const OF_PROCEDURE: Use = { allowsMaps: false, allowsMessages: true, checksAddresses: true };
export const SENDABLE: Use = { allowsMaps: false, allowsMessages: false, checksAddresses: false };
export const HASHABLE: Use = { allowsMaps: true, allowsMessages: true, checksAddresses: false };

/** What keeps `type` from this use, such as "a map". It looks through every constructor. */
export function forbiddenPartOf(type: Type, use: Use): string | undefined {
  const pending: [Type, Use][] = [[type, use]];
  const seen = new Map([
    [use, new Set<DataType>()],
    [STORABLE, new Set<DataType>()],
  ]);
  for (const [part, partUse] of pending) {
    const look = (types: Iterable<Type>, as = partUse): void => {
      for (const each of types) pending.push([each, as]);
    };
    if (part.kind === "function" || part.kind === "forall") return "a function";
    if (part.kind === "variable") return "a type variable";
    if (part.kind === "primitive" && part.name === "Message" && !partUse.allowsMessages)
      return "a message";
    if (part.kind === "address" && partUse.checksAddresses) look(part.fields.values(), STORABLE);
    if (part.kind === "map") {
      if (!partUse.allowsMaps) return "a map";
      look([part.key, part.value]);
    }
    if (part.kind !== "data") continue;
    look(part.args);
    // The types with parameters are built in, and hold nothing but their arguments.
    if (part.args.length > 0 || seen.get(partUse)?.has(part.of)) continue;
    seen.get(partUse)?.add(part.of);
    look(part.of.constructors.flatMap(({ fields }) => fields));
  }
  return undefined;
}
