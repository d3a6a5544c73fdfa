// One planted bug for each guard that keeps assets safe between contracts.
import type { PlantedBug } from "./planted-bug.ts";

export const PLANTED_IN_GUARDS: readonly PlantedBug[] = [
  {
    name: "Checker: ether flows into what is not payable",
    depth: "interpreter",
    file: "psamathe/check/paid-calls.ts",
    changes: [["if (mayBePayable(checker, callee)) continue;", "continue;"]],
  },
  {
    name: "Checker: another contract's token can be created",
    depth: "interpreter",
    file: "psamathe/check/calls/creation.ts",
    changes: [["type.standard === undefined &&", ""]],
  },
  {
    name: "Checker: another contract's token can be consumed",
    depth: "interpreter",
    file: "psamathe/check/types/declared-type.ts",
    changes: [["consumable: false", "consumable: true"]],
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
    name: "Backend: a pull may bring another amount",
    depth: "evm",
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [
      [
        'requireExactly(\n    scope,\n    "wrongArrival"',
        'Array.of(\n    scope,\n    "wrongArrival"',
      ],
    ],
  },
  {
    name: "Backend: a send may take another amount",
    depth: "evm",
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [
      [
        'requireExactly(\n    scope,\n    "wrongDeparture"',
        'Array.of(\n    scope,\n    "wrongDeparture"',
      ],
    ],
  },
  {
    name: "Backend: a token's `false` is taken for a yes",
    depth: "evm",
    file: "psamathe/solidity/tokens/requests.ts",
    changes: [['binary(firstWordOf(answer), "==", ONE)', 'binary(firstWordOf(answer), "<=", ONE)']],
  },
  {
    name: "Backend: a token that returns nothing has refused",
    depth: "evm",
    file: "psamathe/solidity/tokens/requests.ts",
    changes: [["() => body.return(succeeded)", '() => body.return(stable("false"))']],
  },
  {
    name: "Backend: a token is asked to move 0",
    depth: "evm",
    file: "psamathe/solidity/tokens/requests.ts",
    changes: [["if (!type.fungible) write();", "if (true) write();"]],
  },
  {
    name: "Backend: a contract may trade with itself",
    depth: "evm",
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [["areSame(scope, address, SELF)", 'not(binary(address, "==", address))']],
  },
  {
    name: "Backend: a token is called without the lock",
    depth: "evm",
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [["underLock(scope, scope.setting.role, write)", "write()"]],
  },
  {
    name: "Backend: an id that the contract owns can be pulled",
    depth: "evm",
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [
      [
        'failIf(scope, isOwned, { cause: "alreadyOwned"',
        'Array.of(scope, isOwned, { cause: "alreadyOwned"',
      ],
    ],
  },
  {
    name: "Backend: a pulled id need not arrive",
    depth: "evm",
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [["failIf(scope, not(isOwned),", "Array.of(scope, not(isOwned),"]],
  },
  {
    name: "Backend: a sent id may stay",
    depth: "evm",
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [
      [
        'failIf(scope, isOwned, { cause: "stillOwned"',
        'Array.of(scope, isOwned, { cause: "stillOwned"',
      ],
    ],
  },
  {
    name: "Backend: a send does not lower `total T`",
    depth: "evm",
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [["destroy(scope, code, token);", ""]],
  },
  {
    name: "Backend: an offer does not lower `total T`",
    depth: "evm",
    file: "psamathe/solidity/lower/exchange.ts",
    changes: [["if (tokens) destroy(scope, tokens.what.code, tokens.what.type);", ""]],
  },
  {
    name: "Backend: the allowance stays open after a call",
    depth: "evm",
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [["if (offer?.what.type.fungible) approve(ZERO);", ""]],
  },
  {
    name: "Backend: a call may take less than the offer, or give tokens",
    depth: "evm",
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [['isYielded ? "<" : "!="', '"<"']],
  },
  {
    name: "Backend: a call may take tokens that were not offered",
    depth: "evm",
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [['isYielded ? "<" : "!="', 'isYielded ? "<" : ">"']],
  },
  {
    name: "Backend: what a callee leaves of an offer is not yielded",
    depth: "evm",
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [
      [
        '"yielded", NAT, binary(after, "-", expected)',
        '"yielded", NAT, binary(after, "-", expected === before ? before : after)',
      ],
    ],
  },
  {
    name: "Backend: a token's `approve` can be called",
    depth: "evm",
    file: "psamathe/solidity/lower/external.ts",
    changes: [["isGranting: isGranting(signature)", "isGranting: false"]],
  },
  {
    name: "Backend: a token's `approve` can be called raw",
    depth: "evm",
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [['body.return(stable("true"))', 'body.return(stable("false"))']],
  },
  {
    name: "Backend: an ERC-721 can be called without an id",
    depth: "evm",
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [["(!type.fungible && offer?.what.type.id !== type.id) || isGranting", "isGranting"]],
  },
  {
    name: "Backend: a callee may take another id than the one offered",
    depth: "evm",
    file: "psamathe/solidity/tokens/named-ids.ts",
    changes: [
      [
        "failIf(scope, owns(scope, token, what.code),",
        "Array.of(scope, owns(scope, token, what.code),",
      ],
    ],
  },
  {
    name: "Backend: a call of an ERC-721 may take a second id",
    depth: "evm",
    file: "psamathe/solidity/tokens/named-ids.ts",
    changes: [["failIf(\n      scope,\n      isLost,", "Array.of(\n      scope,\n      isLost,"]],
  },
  {
    name: "Backend: a payment may change the balance on a token",
    depth: "evm",
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [["failIf(body, allOf([isPaid", "Array.of(body, allOf([isPaid"]],
  },
  {
    name: "Backend: a token's address need have no code",
    depth: "evm",
    file: "psamathe/solidity/tokens/address.ts",
    changes: [['binary(codeSize(code), "==", ZERO)', 'binary(codeSize(code), "<", ZERO)']],
  },
  {
    name: "Backend: two token types may share an address",
    depth: "evm",
    file: "psamathe/solidity/tokens/address.ts",
    changes: [["for (const other of earlier)", "for (const other of [])"]],
  },
  {
    name: "Backend: `on receive` is not locked",
    depth: "evm",
    file: "psamathe/solidity/lower/entry.ts",
    changes: [
      ["refuseIfLocked(writer);", ""],
      ["...(isAwaited ? [] : guard(unit))", ""],
    ],
  },
  {
    name: "Backend: `on receive` runs during `yields ether`",
    depth: "evm",
    file: "psamathe/solidity/lower/entry.ts",
    changes: [['writer.leave(text("return"))', 'writer.line(text("_callingOut = 0", WRITES))']],
  },
  {
    name: "Backend: a contract without `on receive` takes ether after any call",
    depth: "evm",
    file: "psamathe/solidity/lower/entry.ts",
    changes: [['call("require", [isAwaitingEther(unit)])', 'call("require", [text("true")])']],
  },
  {
    name: "Backend: `yields ether` lifts the lock",
    depth: "evm",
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
    file: "psamathe/solidity/lower/try.ts",
    changes: [["...(effect === WRITES ? guard(unit) : [])", ""]],
  },
  {
    name: "Backend: every view is reentrant",
    depth: "evm",
    file: "psamathe/solidity/lower/entry.ts",
    changes: [["routine.isReentrant", 'routine.role === "view"']],
  },
  {
    name: "Backend: `yields ether` forgets what the call was paid",
    depth: "evm",
    file: "psamathe/solidity/lower/exchange.ts",
    changes: [["balanceAfter(scope, ether)", "balanceAfter(scope, undefined)"]],
  },
  {
    name: "Backend: a constructor does not look for ether after it pays a call",
    depth: "evm",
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
    file: "psamathe/solidity/lower/raw-call.ts",
    changes: [['failIf(scope, areSame(scope, target, SELF), { cause: "callsItself" }, span);', ""]],
  },
  {
    name: "Backend: a raw call may take data to an account",
    depth: "evm",
    file: "psamathe/solidity/lower/raw-call.ts",
    changes: [['failIf(scope, lacksCode, { cause: "notAContract", ...callee }, span);', ""]],
  },
  {
    name: "Backend: a raw call may fail unnoticed",
    depth: "evm",
    file: "psamathe/solidity/lower/raw-call.ts",
    changes: [["body.if(not(succeeded),", "body.if(allOf([succeeded, not(succeeded)]),"]],
  },
  {
    name: "Interpreter: a pull may bring another amount",
    depth: "interpreter",
    file: "psamathe/interpret/ledger.ts",
    changes: [
      [
        'if (found.value !== what.value) throw new Revert({ cause: "wrongArrival"',
        'if (false) throw new Revert({ cause: "wrongArrival"',
      ],
    ],
  },
  {
    name: "Interpreter: the allowance stays open after a call",
    depth: "interpreter",
    file: "psamathe/interpret/watch-tokens.ts",
    changes: [["if (isApproved && offer.what.type.fungible)", "if (false)"]],
  },
  {
    name: "Interpreter: a token's `approve` can be called",
    depth: "interpreter",
    file: "psamathe/interpret/watch-tokens.ts",
    changes: [["isGranting || (!type.fungible", "(!type.fungible"]],
  },
  {
    name: "Interpreter: a call may change any balance",
    depth: "interpreter",
    file: "psamathe/interpret/watch-tokens.ts",
    changes: [["if (surplus === 0n ||", "if (!yields || surplus === 0n ||"]],
  },
  {
    name: "Interpreter: a call of an ERC-721 may take a second id",
    depth: "interpreter",
    file: "psamathe/interpret/watch-tokens.ts",
    changes: [["for (const id of named)", "for (const id of [])"]],
  },
  {
    name: "Interpreter: `on receive` runs during `yields ether`",
    depth: "interpreter",
    file: "psamathe/interpret/calls.ts",
    changes: [
      [
        "if (awaitsEther(machine, address)) return;",
        "if (awaitsEther(machine, address)) machine.store.delete(`${address} locked`);",
      ],
    ],
  },
];
