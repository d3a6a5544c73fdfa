// One planted bug for each guard around payments and calls between contracts.
import type { PlantedBug } from "./planted-bug.ts";

export const PLANTED_IN_CALLS: readonly PlantedBug[] = [
  {
    name: "Checker: ether flows into what is not payable",
    depth: "interpreter",
    file: "psamathe/check/paid-calls.ts",
    changes: [["if (mayBePayable(checker, callee)) continue;", "continue;"]],
  },
  {
    name: "Checker: what the last stage yields may be dropped",
    depth: "interpreter",
    file: "psamathe/check/flows/flow.ts",
    changes: [
      [
        "if (isAsset(element)) cx.report",
        "if (isAsset(element) && !(call && hasOffer(call))) cx.report",
      ],
    ],
  },
  {
    name: "Checker: `on receive` need not mention its ether",
    depth: "interpreter",
    file: "psamathe/check/routine.ts",
    changes: [["if (isReceive(declaration)) cx.payment.usedAt = name.span;", ""]],
  },
  {
    name: "Checker: a new contract cannot reach a reentrant view",
    depth: "interpreter",
    file: "psamathe/check/calls/creation.ts",
    changes: [["cx.namespace.hasReentrantView &&", "false &&"]],
  },
  {
    name: "Backend: `on receive` is not locked",
    depth: "evm",
    sign: /What failed in main: Reentrant|on receive[^]*from pot to main.balance/,
    file: "psamathe/solidity/lower/entry.ts",
    changes: [
      ["refuseIfLocked(writer);", ""],
      ["...(isAwaited ? [] : guard(unit))", ""],
    ],
  },
  {
    name: "Backend: `on receive` runs during `yields ether`",
    depth: "evm",
    sign: /on receive[^]*\| ok \|.*yields ether.*pot ->  -> main/,
    file: "psamathe/solidity/lower/entry.ts",
    changes: [['writer.leave(text("return"))', 'writer.line(text("_callingOut = 0", WRITES))']],
  },
  {
    name: "Backend: a contract without `on receive` takes ether after any call",
    depth: "evm",
    sign: /yields ether[^]*main is not payable/,
    file: "psamathe/solidity/lower/entry.ts",
    changes: [['call("require", [isAwaitingEther(unit)])', 'call("require", [text("true")])']],
  },
  {
    name: "Backend: `yields ether` lifts the lock",
    depth: "evm",
    sign: /\| ok \|.*callBack\(\) yields ether/,
    file: "psamathe/solidity/lower/lock.ts",
    changes: [
      [
        'body.if(binary(text(lockName(unit), READS), "!=", ZERO)',
        'body.if(binary(text(lockName(unit), READS), "==", stable("1"))',
      ],
    ],
  },
  {
    name: "Backend: a `try` block is not locked",
    depth: "evm",
    sign: /_tryInPoke\(\) yields/,
    file: "psamathe/solidity/lower/try.ts",
    changes: [["...(effect === WRITES ? guard(unit) : [])", ""]],
  },
  {
    name: "Backend: every view is reentrant",
    depth: "evm",
    sign: /callBack\(\)[^]*Answered/,
    file: "psamathe/solidity/lower/entry.ts",
    changes: [["routine.isReentrant", 'routine.role === "view"']],
  },
  {
    name: "Backend: `yields ether` forgets what the call was paid",
    depth: "evm",
    sign: /\| ok \|.*\| [1-9] wei: \w+ -> .*yields ether/,
    file: "psamathe/solidity/lower/exchange.ts",
    changes: [["balanceAfter(scope, ether)", "balanceAfter(scope, undefined)"]],
  },
  {
    name: "Backend: a constructor does not look for ether after it pays a call",
    depth: "evm",
    sign: /while a constructor.*\| [1-9] wei: msg.value -> .*(bounce|call)\(/,
    file: "psamathe/solidity/lower/exchange.ts",
    changes: [
      [
        "refusingEther(scope, { span, pays: ether }, callOut)",
        "ether ? callOut() : refusingEther(scope, { span }, callOut)",
      ],
    ],
  },
  {
    name: "Backend: a raw call may go to the contract itself",
    depth: "evm",
    sign: /raw call to this/,
    file: "psamathe/solidity/lower/raw-call.ts",
    changes: [['failIf(scope, areSame(scope, target, SELF), { cause: "callsItself" }, span);', ""]],
  },
  {
    name: "Backend: a raw call may take data to an account",
    depth: "evm",
    sign: /call 0x\w+ on \w+: it is not a contract/,
    file: "psamathe/solidity/lower/raw-call.ts",
    changes: [['failIf(scope, lacksCode, { cause: "notAContract", ...callee }, span);', ""]],
  },
  {
    name: "Backend: a raw call may fail unnoticed",
    depth: "evm",
    sign: /selector 0x12345678/,
    file: "psamathe/solidity/lower/raw-call.ts",
    changes: [["body.if(not(succeeded),", "body.if(allOf([succeeded, not(succeeded)]),"]],
  },
  {
    name: "Interpreter: `on receive` runs during `yields ether`",
    depth: "interpreter",
    file: "psamathe/interpret/calls.ts",
    changes: [
      [
        "if (awaitsEther(machine, address)) return;",
        "if (awaitsEther(machine, address)) machine.erase(`${address} locked `);",
      ],
    ],
  },
];
