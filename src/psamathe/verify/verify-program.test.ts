import { expect, test } from "vitest";
import { isNode, wrongCore } from "../testing/wrong-core.ts";
import { verifyProgram } from "./verify-program.ts";

const TYPES = `type Coin is fungible consumable asset nat
type Deed is unique nat
type Gem is asset nat
type Row is { ids : one list nat }
transformer grow(ys : list nat) -> nat { 2 --> ys; return 0 }
transformer first(ys : one list nat) -> nat { return 0 }
`;

const claims =
  (...known: string[]) =>
  () => ({ known });
const nothing = (node: Record<string, unknown>) => ({
  kind: "if",
  condition: { ...node, kind: "literal", value: true, type: { kind: "bool" } },
  whenTrue: [],
  whenFalse: [],
});

const withUnmarkedParameter = ({ routine }: Record<string, unknown>) => {
  if (isNode(routine) && isNode(routine.parameters) && isNode(routine.parameters[0]))
    routine.parameters[0].mayBeVacant = false;
  return {};
};

test.each([
  {
    name: "a flow is left out",
    text: "var c := new Coin(1); c --> consume",
    kind: "flow",
    at: "c --> consume",
    change: nothing,
    rule: "no asset is dropped",
  },
  {
    name: "one branch keeps its asset",
    text: "var c := new Coin(1); if now > 1 { c --> consume } else { c  --> consume }",
    kind: "flow",
    at: "c  --> consume",
    change: nothing,
    rule: "no asset is dropped",
  },
  {
    name: "a handler keeps its asset",
    text: "var c := new Coin(1); try { c --> consume } catch { c  --> consume }",
    kind: "flow",
    at: "c  --> consume",
    change: nothing,
    rule: "no asset is dropped",
  },
  {
    name: "a jump leaves a local's asset behind",
    text: "for i in 0..2 { var c := new Coin(1); if i = 1 { c  --> consume; break }; c --> consume }",
    kind: "flow",
    at: "c  --> consume",
    change: nothing,
    rule: "no asset is dropped",
  },
  {
    name: "a `break` carries an asset out of its loop",
    text: "var c : Coin; for i in 0..2 { new Coin(1) --> c; if i = 1 { c  --> consume; break }; c --> consume }",
    kind: "flow",
    at: "c  --> consume",
    change: nothing,
    rule: "no asset is dropped",
  },
  {
    name: "a later round finds what `continue` left",
    text: "var c : Coin; for i in 0..2 { c := new Coin(1); if i = 0 { c  --> consume; continue }; c --> consume }",
    kind: "flow",
    at: "c  --> consume",
    change: nothing,
    rule: "a place is `empty`",
  },
  {
    name: "an element is moved, and stays in its list",
    text: "var ds := [new Deed(1)]; only when ds.at(0) = 1; ds --> consume",
    kind: "read",
    at: "ds.at(0)",
    change: () => ({ kind: "move" }),
    rule: "an element leaves its list only as a whole",
  },
  {
    name: "an asset is overwritten",
    text: "var c := new Coin(1); c --> consume; c := new Coin(2); c  --> consume",
    kind: "flow",
    at: "c --> consume",
    change: nothing,
    rule: "a place is `empty`",
  },
  {
    name: "a move becomes a read",
    text: "var coin := new Coin(1); var d : Coin := (coin); d --> consume",
    kind: "move",
    at: "(coin)",
    change: () => ({ kind: "read" }),
    rule: "an asset is never copied",
  },
  {
    name: "a move becomes a snapshot",
    text: "var coin := new Coin(1); var d : Coin := (coin); d --> consume",
    kind: "move",
    at: "(coin)",
    change: () => ({ kind: "snapshot" }),
    rule: "an asset is never copied",
  },
  {
    name: "a lambda's snapshot takes the asset",
    text: "var c := new Coin(1); var f := \\n : nat . total (c); c --> consume",
    kind: "snapshot",
    at: "(c)",
    change: () => ({ kind: "move" }),
    rule: "a snapshot variable owns nothing",
  },
  {
    name: "a lambda moves its snapshot",
    text: "var c := new Coin(1); var f := \\n : nat . n + (c); var x := f(1); c --> consume",
    kind: "read",
    at: "(c)",
    change: () => ({ kind: "move" }),
    rule: "only what may change is changed",
  },
  {
    name: "a conversion makes an asset",
    text: "var c := new Coin(now); c --> consume",
    kind: "create",
    at: "new Coin(now)",
    change: (node: Record<string, unknown>) => ({ kind: "convert", value: node.content }),
    rule: "only `new` makes an asset",
  },
  {
    name: "what is not consumable is consumed",
    text: "contract C { gems : list Gem; transaction f(): new Gem(1) --> gems }",
    kind: "flow",
    at: "new Gem(1) --> gems",
    change: () => ({ destination: { kind: "consume" } }),
    rule: "only what is consumable",
  },
  {
    name: "a payment is left over",
    text: "contract C { pot : ether; transaction f(): msg.value --> pot }",
    kind: "flow",
    at: "msg.value --> pot",
    change: nothing,
    rule: "no asset is dropped",
  },
  {
    name: "a selector leaves something in a temporary",
    text: "[new Deed(1), new Deed(2)] --[ every d such that true ]-> consume",
    kind: "flow",
    at: "[new Deed(1), new Deed(2)] --[ every d such that true ]-> consume",
    change: ({ selector }: Record<string, unknown>) => ({
      selector: Object.assign({}, selector, { quantity: "one" }),
    }),
    rule: "no asset is dropped",
  },
  {
    name: "a field is left empty",
    text: "contract C { d : Deed; on create(): new Deed(1) --> d }",
    kind: "flow",
    at: "new Deed(1) --> d",
    change: nothing,
    rule: "a field fits",
  },
  {
    name: "a record under a key is taken to be filled",
    text: "var m : map nat => Row; only when total m[1].ids = 0",
    kind: undefined,
    at: "m[1].ids",
    change: claims("any", "any", "one"),
    rule: "a place is `one`",
  },
  {
    name: "a default is not validated",
    text: "var m : map nat => Row; first(copy(m[1].ids))",
    kind: "validate",
    at: "copy(m[1].ids)",
    change: () => ({ kind: "convert" }),
    rule: "an argument or result fits",
  },
  {
    name: "a later key is overlooked",
    text: "var ys := [1]; var m : map nat => nat; [1] --[ any x such that total ((ys)) > 0 ]-> m[grow(ys)]",
    kind: undefined,
    at: "((ys))",
    change: claims("one"),
    rule: "a place is `one`",
  },
  {
    name: "a second round is overlooked",
    text: "var ys := [1]; [1, 2] --> max(total ( ys ) + _ + grow(ys), 0) --> consume",
    kind: undefined,
    at: "( ys )",
    change: claims("one"),
    rule: "a place is `one`",
  },
  {
    name: "a slot that may be vacant has no mark",
    text: "transformer f(deed : any Deed) { deed --> consume }; f(emptyval)",
    kind: "call",
    at: "f(emptyval)",
    change: withUnmarkedParameter,
    rule: "an unmarked slot",
  },
])("objects when $name", ({ text, kind, at, change, rule }) => {
  const source = TYPES + text;
  expect(verifyProgram(wrongCore(source, kind, at, change))?.rule).toContain(rule);
});

const DEALER = `interface Shop { payable transaction buy(); transaction browse() }
contract Child { }
contract Dealer {
  type Usd is erc20 at 0x1
  pot : ether
  pool : Usd
  child : Child
  on create(): new Child() --> child
  transaction pay(a : address): pot --> Shop(a).buy() yields ether --> pot
  transaction send(a : address): pool --> Usd[a]
  transaction pull(a : address): Usd[a] --> pool
  transaction replace(): child --> consume; new Child() --> child
  view count() returns nat := pot
}`;

const PAYS = "Shop(a).buy() yields ether";

test.each([
  { kind: "external", at: PAYS, change: () => ({ offer: undefined }), rule: "no asset is dropped" },
  { kind: "external", at: PAYS, change: () => ({ yields: false }), rule: "only by `yields`" },
  {
    kind: "external",
    at: PAYS,
    change: () => ({ signature: { name: "browse", role: "transaction", parameters: [] } }),
    rule: "only into what is payable",
  },
  {
    kind: "flow",
    at: "pool --> Usd[a]",
    change: () => ({ destination: { kind: "consume" } }),
    rule: "only what is consumable",
  },
  {
    kind: undefined,
    at: "view count() returns nat := pot",
    change: () => ({ isReentrant: true }),
    rule: "a field fits its declaration",
  },
  {
    kind: undefined,
    at: "transaction pull(a : address): Usd[a] --> pool",
    change: () => ({ isReentrant: true, role: "view" }),
    rule: "only a transaction changes another contract",
  },
])("between contracts, it holds that $rule", ({ kind, at, change, rule }) => {
  expect(verifyProgram(wrongCore(DEALER, kind, at, change))?.rule).toContain(rule);
});
