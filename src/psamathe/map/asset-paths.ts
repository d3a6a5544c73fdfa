// Where assets lie inside a value. A path has the names of record fields, and `key` and `value` for a
// map's entries. A collection adds nothing to it, so an element has the same path inside one and outside.
import { isAsset, underlying } from "../core/type-facts.ts";
import type { Type } from "../core/types.ts";

export type Path = readonly string[];

export interface AssetPart {
  readonly type: Type;
  readonly path: Path;
}

export const ANY_KEY = "[…]";

/** A named asset may hold others, as a deal holds its ether. */
export function assetsIn(type: Type): AssetPart[] {
  if (!isAsset(type)) return [];
  const within = (name: string, part: Type): AssetPart[] =>
    assetsIn(part).map((asset) => ({ ...asset, path: [name, ...asset.path] }));
  if (type.kind === "collection") return assetsIn(type.element.type);
  if (type.kind === "map") return [...within("key", type.key), ...within("value", type.value)];
  if (type.kind === "record") return type.fields.flatMap((field) => within(field.name, field.type));
  return [{ type, path: [] }, ...(type.kind === "named" ? assetsIn(type.base) : [])];
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((name, index) => path[index] === name);
}

/** `[…].funds`, to follow the name of a place of this type. `keys` stand in place of the first `[…]`s of maps. */
export function spellPath(type: Type, path: Path, keys: readonly string[] = []): string {
  const [name, ...rest] = path;
  const base = underlying(type);
  if (name === undefined) return "";
  if (base.kind === "collection")
    return (base.form === "option" ? "" : ANY_KEY) + spellPath(base.element.type, path, keys);
  if (base.kind === "map" && name === "key") return spellPath(base.key, rest, keys);
  if (base.kind === "map")
    return (
      (keys[0] === undefined ? ANY_KEY : `[${keys[0]}]`) +
      spellPath(base.value, rest, keys.slice(1))
    );
  const field = base.kind === "record" ? base.fields.find((each) => each.name === name) : undefined;
  return `.${name}${field ? spellPath(field.type, rest, keys) : ""}`;
}
