import type { PlantedBug } from "./planted-bug.ts";

export const PLANTED_IN_ONE_CONTRACT: readonly PlantedBug[] = [
  {
    name: "Checker: taking part of an amount empties it",
    depth: "interpreter",
    file: "psamathe/check/flows/flowing.ts",
    changes: [[`holding.quantity === "empty" ? "empty" : "any"`, `"empty"`]],
  },
  {
    name: "Checker: only the first branch of an `if` counts",
    depth: "interpreter",
    file: "psamathe/check/state/holdings.ts",
    changes: [["if (a.reachable && b.reachable) {", "if (false) {"]],
  },
  {
    name: "Checker: ether may be consumed",
    depth: "interpreter",
    file: "psamathe/check/flows/consume.ts",
    changes: [
      [
        "if (!isAsset(element)) return;",
        `if (!isAsset(element) || element.kind === "ether") return;`,
      ],
    ],
  },
  {
    name: "Checker: an asset that moves into a variable or a call is copied",
    depth: "interpreter",
    file: "psamathe/check/places/access.ts",
    changes: [[`kind: "move",`, `kind: "read",`]],
  },
  {
    name: "Checker: a record under an absent key has its declared quantities",
    depth: "interpreter",
    file: "psamathe/check/places/track.ts",
    changes: [["orDefault(ANY, step.type)", "ANY"]],
  },
  {
    name: "Checker: so has the record in a map's entry",
    depth: "interpreter",
    file: "psamathe/check/flows/flowing.ts",
    changes: [["admitsDefault(key) && admitsDefault(value)", "true"]],
  },
  {
    name: "Checker: so has a slot that a selector may have emptied",
    depth: "interpreter",
    file: "psamathe/check/flows/flowing.ts",
    changes: [["isPlainSlot(type) ? orDefault(left, type) : left", "left"]],
  },
  {
    name: "Checker: so has the copy of a vacant part",
    depth: "interpreter",
    file: "psamathe/check/state/holding.ts",
    changes: [['holding.quantity === "any" && isAsset(from)', "false"]],
  },
  {
    name: "Checker: so has the type of that copy",
    depth: "interpreter",
    file: "psamathe/core/type-facts.ts",
    changes: [["allowingDefault(demote(type))", "demote(type)"]],
  },
  {
    name: "Checker: a filter's element is as declared, whatever its slot holds",
    depth: "interpreter",
    file: "psamathe/check/flows/selector.ts",
    changes: [["flowingFrom(source, holding, node.span).each", "{ quantity: declared.quantity }"]],
  },
  {
    name: "Checker: a lambda does not copy what a later argument changes",
    depth: "interpreter",
    file: "psamathe/check/flows/flow.ts",
    changes: [["later.some((part) => setupMayChange(cx, part, variable))", "false"]],
  },
  {
    name: "Checker: a filter is checked before later arguments and keys",
    depth: "interpreter",
    file: "psamathe/check/flows/selector.ts",
    changes: [
      [
        'if (node.kind === "filter") return node;',
        'if (node.kind === "filter") return finishSelector(cx, node, source, { quantity: "any" });',
      ],
      [
        'if (node.kind !== "filter") return node;',
        'if (node.kind !== "filter" || "element" in node) return node;',
      ],
    ],
  },
  {
    name: "Checker: only a stage's first round is checked",
    depth: "interpreter",
    file: "psamathe/check/flows/stages.ts",
    changes: [["while (mayRepeat && knowsLess)", "while (false)"]],
  },
  {
    name: "Checker: only a loop's first round is checked",
    depth: "interpreter",
    file: "psamathe/check/statements/loop.ts",
    changes: [["(last?.result.knowsLess ?? true) &&", "false &&"]],
  },
  {
    name: "Checker: what holds at a `break` is forgotten",
    depth: "interpreter",
    file: "psamathe/check/statements/loop.ts",
    changes: [["of jumps.break)", "of [])"]],
  },
  {
    name: "Checker: a jump may leave an asset behind",
    depth: "interpreter",
    file: "psamathe/check/statements/loop.ts",
    changes: [["closeScope(cx, { span, when: EXITS.jump(kind) }, loop.outerScopes);", ""]],
  },
  {
    name: "Backend: a loop sees changes to its collection",
    depth: "evm",
    file: "psamathe/solidity/lower/loop.ts",
    changes: [["!mayChangeCollection(node)", "true"]],
  },
  {
    name: "Backend: a variable is not emptied for the next round",
    depth: "evm",
    file: "psamathe/solidity/lower/usage.ts",
    changes: [[" && !repeated.has(place)", ""]],
  },
  {
    name: "Backend: taking an amount does not debit it",
    depth: "evm",
    file: "psamathe/solidity/flows/take.ts",
    changes: [["sol`${held} - ${value}`", "held"]],
  },
  {
    name: "Backend: a unique value can be created twice",
    depth: "evm",
    file: "psamathe/solidity/lower/supply.ts",
    changes: [["if (!skipsLocation) setLocation", "if (false) setLocation"]],
  },
  {
    name: "Backend: a `try` block's changes to locals are forgotten",
    depth: "evm",
    file: "psamathe/solidity/lower/try.ts",
    changes: [["if (isChanged) assign", "if (false) assign"]],
  },
  {
    name: "Backend: variables may take each other's names",
    depth: "evm",
    file: "psamathe/solidity/names.ts",
    changes: [["inScope.has(candidate) || ", ""]],
  },
  {
    name: "Backend: an operand is read after a later one has moved it",
    depth: "evm",
    file: "psamathe/solidity/lower/call.ts",
    changes: [["passed.some(givesMemory)", "false"]],
  },
  {
    name: "Backend: Solidity picks the order of operands and event arguments",
    depth: "evm",
    file: "psamathe/solidity/lower/operands.ts",
    changes: [["(writes && later.reads)", "false"]],
  },
  {
    name: "Backend: a name may start with a digit",
    depth: "evm",
    file: "psamathe/solidity/names.ts",
    changes: [
      ['.replace(/^(?=\\d|$)/, "_")', ""],
      // The bug makes this loop endless, and a fuzzer that hangs could not name its seed.
      [
        "let count = counters?.get(stem) ?? 1; ; count++) {",
        'let count = counters?.get(stem) ?? 1; ; count++) { if (count > 1e5) throw new Error("hangs");',
      ],
    ],
  },
  {
    name: "Backend: a struct's member keeps its name when a type has it",
    depth: "evm",
    file: "psamathe/solidity/cells/layout.ts",
    changes: [["this.struct?.members[index]?.name ?? part", "part"]],
  },
  {
    name: "Backend: a record without fields is an empty struct",
    depth: "evm",
    file: "psamathe/solidity/values/memory-type.ts",
    changes: [["record.fields.length === 0", "false"]],
  },
  {
    name: "Chain: contracts with the same code cannot be told apart",
    depth: "evm",
    file: "chain/evm/evm-engine.ts",
    changes: [["receipt.agree ? traced : undefined", "undefined"]],
  },
  {
    name: "Backend: ether reaches a constructor that calls out",
    depth: "evm",
    sign: /while a constructor/,
    file: "psamathe/solidity/lower/payment.ts",
    changes: [['if (scope.setting.role !== "constructor") return callOut();', "return callOut();"]],
  },
  {
    name: "Interpreter: ether reaches a constructor that calls out",
    depth: "interpreter",
    file: "psamathe/interpret/lock.ts",
    changes: [['frame.role === "constructor" && balance() !== expected', "false"]],
  },
  {
    name: "Interpreter: a result may be wider than its interface says",
    depth: "evm",
    sign: /answer\(\)[^]*Reverted without/,
    file: "psamathe/interpret/abi.ts",
    changes: [["refuseUnless(number >> BigInt(bits) === 0n);", ""]],
  },
  {
    name: "Interpreter: every precompile accepts ether",
    depth: "evm",
    sign: /0x0+(9|[a-f]|1[01])\.balance: recipient refused/,
    file: "psamathe/interpret/calls.ts",
    changes: [["if (isRefusingPrecompile(to))", "if (false)"]],
  },
  {
    name: "Interpreter: a view may write",
    depth: "evm",
    sign: /A view tried/,
    file: "psamathe/interpret/outside.ts",
    changes: [["machine.readOnly(() => run(0n))", "run(0n)"]],
  },
];
