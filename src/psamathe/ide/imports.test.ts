import { describe, expect, test } from "vitest";
import { applyEdits } from "../../text/diagnostic.ts";
import { diagnose, serviceFor } from "./service.ts";

const FILES: Readonly<Record<string, string>> = {
  "lib/coins.flow": `/// Money.
type Coin is fungible asset nat
type Price is { amount : nat }
enum Grade { Fine, Worn }
transformer half(n : nat) returns nat { return n / 2 }`,
  "lib/purse.flow": `import "coins.flow"
contract Purse {
  kept : Coin
  transaction fill(n : nat): new Coin --[ half(n) ]-> kept
}`,
  "shop.flow": `import "lib/purse.flow"
contract Shop {
  till : Coin
  grade : Grade
  price : Price
  transaction sell(purse : address, n : nat):
    Purse(purse).fill(half(price.amount))
    grade := Grade.Worn
}`,
  "script.flow": `import "lib/coins.flow"
type Taken is nat
var p : Price := { amount |-> half(4) }`,
  "apart.flow": "transformer half(n : nat) returns nat { return n }",
};

const filesWith = (changes: Record<string, string> = {}) =>
  Object.entries({ ...FILES, ...changes }).map(([name, text]) => ({ name, text }));

/** The cursor stands at the start of the last `anchor`. */
function at(name: string, anchor: string, changes: Record<string, string> = {}) {
  const text = changes[name] ?? FILES[name] ?? "";
  const files = filesWith(changes);
  return { service: serviceFor(name, files), text, offset: text.lastIndexOf(anchor), files };
}

test("a file has only its own problems, and sees each change of what it imports", () => {
  const codes = (name: string, changes?: Record<string, string>) => {
    const { text, files } = at(name, "", changes);
    return diagnose(text, name, files).map(({ code }) => code);
  };
  expect(Object.keys(FILES).flatMap((name) => codes(name))).toEqual([]);
  const broken = { "lib/coins.flow": `${FILES["lib/coins.flow"]}\ntype Bad is Missing` };
  expect(codes("lib/coins.flow", broken)).toEqual(["unknown-name"]);
  expect(codes("shop.flow", broken)).toEqual([]);
  expect(codes("shop.flow", { "lib/coins.flow": "" })).toContain("unknown-name");
});

test("a missing file's fix knows the files that are not imported", () => {
  expect(diagnose('import "coins.flow"', "new.flow", filesWith())[0]?.fix?.edits[0]?.text).toBe(
    '"lib/coins.flow"',
  );
});

test("hover names the file of a declaration, and what an import brings", () => {
  const says = (name: string, anchor: string) => {
    const { service, text, offset } = at(name, anchor);
    return service.hover(text, offset)?.paragraphs;
  };
  expect(says("shop.flow", "Coin")?.slice(-2)).toEqual(["Money.", "Declared in `lib/coins.flow`."]);
  expect(says("lib/coins.flow", "Coin")?.at(-1)).toBe("Money.");
  expect(says("shop.flow", "purse.flow")).toEqual([
    "`lib/purse.flow` declares `Purse`.",
    "`lib/coins.flow` declares `Coin`, `Price`, `Grade` and `half`.",
  ]);
});

test("marks, hints and the outline stay in their own file", () => {
  const { service, text } = at("shop.flow", "");
  expect(service.assets(text).map(({ from, to }) => text.slice(from, to))).toEqual([
    "till",
    "Coin",
  ]);
  expect(service.outline(text).map(({ name }) => name)).toEqual(["Shop"]);
  const flow = "transformer f(n : nat) { var m := 1\n m --> consume }";
  const importer = at("a.flow", "", { "a.flow": 'import "b.flow"', "b.flow": flow });
  expect(importer.service.hints(flow)).toHaveLength(1);
  expect(importer.service.hints(importer.text)).toEqual([]);
});

test.each([
  ["Coin", "lib/coins.flow", "Coin"],
  ["half", "lib/coins.flow", "half"],
  ["amount", "lib/coins.flow", "amount"],
  ["Worn", "lib/coins.flow", "Worn"],
  ["fill", "lib/purse.flow", "fill"],
  ["purse.flow", "lib/purse.flow", "import"],
])("the definition of %s is in %s", (anchor, file, declaration) => {
  const { service, text, offset } = at("shop.flow", anchor);
  expect(service.definition(text, offset)).toMatchObject({
    file,
    from: FILES[file]?.indexOf(declaration),
  });
});

test("references reach the importers, and pass over a namesake", () => {
  const { service, text, offset } = at("lib/purse.flow", "half");
  expect(service.references(text, offset).map(({ file }) => file)).toEqual([
    "lib/purse.flow",
    "lib/coins.flow",
    "shop.flow",
    "script.flow",
  ]);
  expect(service.mentions(text, offset)).toHaveLength(1);
});

describe("rename", () => {
  test.each([
    ["lib/coins.flow", "half"],
    ["shop.flow", "half"],
    ["script.flow", "amount"],
    ["shop.flow", "Purse"],
    ["lib/purse.flow", "fill"],
    ["lib/coins.flow", "Worn"],
  ])("from %s changes %s in every file that means it", (name, old) => {
    const { service, text, offset, files } = at(name, old);
    const result = service.rename(text, offset, "Other");
    const edits = result.ok ? result.value : [];
    for (const file of files) {
      const own = edits.filter(({ span }) => span.file === file.name);
      const expected = file.name === "apart.flow" ? file.text : file.text.replaceAll(old, "Other");
      expect(applyEdits(file.text, own)).toBe(expected);
    }
  });

  test("refuses a name that clashes in an importer", () => {
    const { service, text, offset } = at("lib/coins.flow", "Grade");
    expect(service.rename(text, offset, "Taken")).toMatchObject({
      message: expect.stringContaining("because of script.flow"),
    });
  });

  test("refuses while an error in an importer hides the name", () => {
    const { service, text, offset } = at("lib/purse.flow", "fill", {
      "b.flow": 'import "lib/purse.flow"\nPurse(0x0).fill(1 --[',
    });
    expect(service.rename(text, offset, "top")).toMatchObject({
      message: expect.stringContaining("line 2 of b.flow"),
    });
  });
});

describe("completion", () => {
  const offered = (name: string, marked: string) =>
    serviceFor(name, filesWith())
      .complete(marked.replace("‸", ""), marked.indexOf("‸"))
      .items.map(({ label }) => label);

  test("offers the paths that are yet to be imported, the nearest first", () => {
    expect(offered("lib/new.flow", 'import "coins.flow"\nimport "‸"')).toEqual([
      "purse.flow",
      "../shop.flow",
      "../script.flow",
      "../apart.flow",
    ]);
    expect(offered("new.flow", 'import "lib/c‸')).toContain("lib/coins.flow");
    expect(offered("new.flow", '// import "‸"')).toEqual([]);
  });

  test("offers imported names, and not the locals at that offset of another file", () => {
    const names = offered("new.flow", `import "lib/purse.flow"\n${" ".repeat(70)}var x := ‸`);
    expect(names).toEqual(expect.arrayContaining(["half", "Coin", "Grade", "Purse"]));
    expect(names).not.toContain("n");
    expect(offered("new.flow", 'import "lib/purse.flow"\nvar x := Grade.‸')).toEqual([
      "Fine",
      "Worn",
    ]);
  });
});
