// What can stand after the `#` of the page's URL. People keep links, so no form is ever dropped.
import * as v from "valibot";

/** Each part falls back by itself, so a view that this release does not know costs no work. */
function part<Schema extends v.GenericSchema>(
  schema: Schema,
): v.GenericSchema<unknown, v.InferOutput<Schema> | undefined> {
  return v.fallback(v.optional(schema), undefined);
}

const VIEW = v.object({
  tab: part(v.picklist(["run", "map", "solidity", "compare"])),
  outcome: part(v.picklist(["flows", "calls", "state"])),
  file: part(v.string()),
  /** The selected step, from 1. */
  step: part(v.pipe(v.union([v.number(), v.string()]), v.transform(Number), v.integer())),
  /** The two files that are compared. */
  left: part(v.string()),
  right: part(v.string()),
  /** The lesson that stands beside the program. */
  lesson: part(v.string()),
});

/** Where the user was looking. */
export type LinkedView = Partial<v.InferOutput<typeof VIEW>>;

export function readView(data: unknown): LinkedView {
  return v.parse(v.fallback(v.partial(VIEW), {}), data);
}

export type Route =
  | { readonly kind: "home" }
  | { readonly kind: "example"; readonly name: string; readonly view: LinkedView }
  | { readonly kind: "shared"; readonly version: string; readonly packed: string }
  | { readonly kind: "exercise"; readonly version: string; readonly packed: string }
  /** Without a name, the first lesson that has not been passed. */
  | { readonly kind: "lesson"; readonly name?: string }
  | { readonly kind: "manual"; readonly page?: string; readonly section?: string };

/** Nothing if the fragment has no known form. */
export function readRoute(fragment: string): Route | undefined {
  // A chat may take the punctuation after a link for a part of it.
  const [path = "", query = ""] = decode(fragment)
    .replace(/^#\/?|[\s.,;:!?)\]>"'…]+$/g, "")
    .split("?");
  const [kind = "", first, ...rest] = path.split("/").filter(Boolean);
  if (kind === "") return { kind: "home" };
  if (kind === "tour") return { kind: "lesson", name: first };
  if (kind === "reference") return { kind: "manual", page: first, section: rest[0] };
  // Mail programs break a long link into lines.
  const data = { version: first ?? "", packed: rest.join("").replace(/\s/g, "") };
  if (kind === "share") return { kind: "shared", ...data };
  if (kind === "exercise") return { kind, ...data };
  if (kind !== "example" || first === undefined) return undefined;
  return { kind, name: first, view: readView(Object.fromEntries(new URLSearchParams(query))) };
}

function decode(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

export function printRoute(route: Route): string {
  const path = (...parts: (string | undefined)[]): string => `#${parts.filter(Boolean).join("/")}`;
  switch (route.kind) {
    case "home":
      return "";
    case "example": {
      const given = Object.entries(route.view).filter(([, value]) => value !== undefined);
      const query = new URLSearchParams(given.map(([key, value]) => [key, String(value)]));
      return path("example", route.name) + (given.length > 0 ? `?${query.toString()}` : "");
    }
    case "shared":
      return path("share", route.version, route.packed);
    case "exercise":
      return path("exercise", route.version, route.packed);
    case "lesson":
      return path("tour", route.name);
    case "manual":
      return path("reference", route.page, route.section);
  }
}
