/** What `## Uses` can list, each with the words that complete "The task asks for …". */
export const CONSTRUCTS = {
  flow: "a flow",
  new: "`new`",
  "no new": "assets that are moved, and not made anew",
  consume: "a flow to `consume`",
  copy: "`copy`",
  filter: "a filter, with `such that`",
  stage: "a flow that passes through a stage",
  "only when": "`only when`",
  if: "`if`",
  for: "a `for` loop",
  try: "a `try` block",
  revert: "`revert`",
  var: "a local variable, with `var`",
  return: "a `return` statement",
  now: "the time, `now`",
  bool: "a field, variable or result of type `bool`",
  enum: "an `enum`",
  view: "a view",
  private: "a call of a `private` routine",
  transformer: "a transformer",
  emit: "an event, with `emit`",
  invariant: "an `invariant`",
  "on receive": "`on receive`",
  "payment of ether": "a payment of ether",
  "call of another contract": "a call of another contract",
  erc20: "an `erc20` token",
  erc721: "an `erc721` token",
  import: "something from another file, with `import`",
  asset: "a type of its own that is an `asset`",
  fungible: "a type of its own that is `fungible`",
  unique: "a type of its own that is `unique`",
  immutable: "a type of its own that is `immutable`",
  consumable: "a type of its own that is `consumable`",
} as const;

export type Construct = keyof typeof CONSTRUCTS;

function isConstruct(name: string): name is Construct {
  return Object.hasOwn(CONSTRUCTS, name);
}

export const CONSTRUCT_NAMES: readonly Construct[] = Object.keys(CONSTRUCTS).filter(isConstruct);

const OTHER_NAMES = new Map<string, Construct>([
  ["event", "emit"],
  ["loop", "for"],
  ["such that", "filter"],
  ["payment", "payment of ether"],
  ["call", "call of another contract"],
]);

export function constructCalled(written: string): Construct | undefined {
  const name = written.toLowerCase().replace(/\s+/g, " ");
  return isConstruct(name) ? name : OTHER_NAMES.get(name);
}
