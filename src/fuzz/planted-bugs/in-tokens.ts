// One planted bug for each guard that keeps another contract's tokens safe.
import type { PlantedBug } from "./planted-bug.ts";

export const PLANTED_IN_TOKENS: readonly PlantedBug[] = [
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
    name: "Backend: a pull may bring another amount",
    depth: "evm",
    sign: /\d arrived/,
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
    sign: /balance fell by/,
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
    sign: /It returned false/,
    file: "psamathe/solidity/tokens/requests.ts",
    changes: [['binary(firstWordOf(answer), "==", ONE)', 'binary(firstWordOf(answer), "<=", ONE)']],
  },
  {
    name: "Backend: a token that returns nothing has refused",
    depth: "evm",
    sign: /deploy Silent/,
    file: "psamathe/solidity/tokens/requests.ts",
    changes: [["() => body.return(succeeded)", '() => body.return(stable("false"))']],
  },
  {
    name: "Backend: a token is asked to move 0",
    depth: "evm",
    sign: /deploy Silent[^]*\| 0 T\w+: T\w+\[/,
    file: "psamathe/solidity/tokens/requests.ts",
    changes: [["if (!type.fungible) write();", "if (true) write();"]],
  },
  {
    name: "Backend: a contract may trade with itself",
    depth: "evm",
    sign: /trade with itself/,
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [["areSame(scope, address, SELF)", 'not(binary(address, "==", address))']],
  },
  {
    name: "Backend: a token is called without the lock",
    depth: "evm",
    sign: /behave\(5\).*\n.*\| ok \|.*\]? -> .*T\d+\[/,
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [["underLock(scope, scope.setting.role, write)", "write()"]],
  },
  {
    name: "Backend: an id that the contract owns can be pulled",
    depth: "evm",
    sign: /already owns it/,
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
    sign: /did not arrive/,
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [["failIf(scope, not(isOwned),", "Array.of(scope, not(isOwned),"]],
  },
  {
    name: "Backend: a sent id may stay",
    depth: "evm",
    sign: /\]: this contract still owns/,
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
    sign: /shut.*\[total[^]*\| ok \|.* ->  -> T\d+\[/,
    file: "psamathe/solidity/flows/ledger.ts",
    changes: [["destroy(scope, code, token);", ""]],
  },
  {
    name: "Backend: an offer does not lower `total T`",
    depth: "evm",
    sign: /shut.*\[total[^]*\| ok \|.*\| [1-9] T\d+: \w+ -> .*\.(take|burn)\(/,
    file: "psamathe/solidity/lower/exchange.ts",
    changes: [["if (tokens) destroy(scope, tokens.what.code, tokens.what.type);", ""]],
  },
  {
    name: "Backend: the allowance stays open after a call",
    depth: "evm",
    sign: /\| ok \|.*\| [1-9] T\d+: \w+ -> .*(burn|withdraw|\/ 2)/,
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [["if (offer?.what.type.fungible) approve(ZERO);", ""]],
  },
  {
    name: "Backend: a call may take less than the offer, or give tokens",
    depth: "evm",
    sign: /the call gave/,
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [['isYielded ? "<" : "!="', '"<"']],
  },
  {
    name: "Backend: a call may take tokens that were not offered",
    depth: "evm",
    sign: /call (burn|transfer) on token0/,
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [['isYielded ? "<" : "!="', 'isYielded ? "<" : ">"']],
  },
  {
    name: "Backend: what a callee leaves of an offer is not yielded",
    depth: "evm",
    sign: /\| ok \|.*\| [1-9] (T\d+): \w+ -> .*\/ 2.*yields \1/,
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
    sign: /\.(approve|increaseAllowance)\([^]*call (approve|increaseAllowance) on/,
    file: "psamathe/solidity/lower/external.ts",
    changes: [["isGranting: isGranting(signature)", "isGranting: false"]],
  },
  {
    name: "Backend: a token's `approve` can be called raw",
    depth: "evm",
    sign: /0x095ea7b3[^]*call approve on/,
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [['body.return(stable("true"))', 'body.return(stable("false"))']],
  },
  {
    name: "Backend: an ERC-721 can be called without an id",
    depth: "evm",
    sign: /call trade on/,
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [["(!type.fungible && offer?.what.type.id !== type.id) || isGranting", "isGranting"]],
  },
  {
    name: "Backend: a callee may take another id than the one offered",
    depth: "evm",
    sign: /\): this contract still owns/,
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
    sign: /also took/,
    file: "psamathe/solidity/tokens/named-ids.ts",
    changes: [["failIf(\n      scope,\n      isLost,", "Array.of(\n      scope,\n      isLost,"]],
  },
  {
    name: "Backend: a payment may change the balance on a token",
    depth: "evm",
    sign: /would change this/,
    file: "psamathe/solidity/tokens/watch.ts",
    changes: [["failIf(body, allOf([isPaid", "Array.of(body, allOf([isPaid"]],
  },
  {
    name: "Backend: a token's address need have no code",
    depth: "evm",
    sign: /Cannot hold.*not a contract/,
    file: "psamathe/solidity/tokens/address.ts",
    changes: [['binary(codeSize(code), "==", ZERO)', 'binary(codeSize(code), "<", ZERO)']],
  },
  {
    name: "Backend: two token types may share an address",
    depth: "evm",
    sign: /already held as/,
    file: "psamathe/solidity/tokens/address.ts",
    changes: [["for (const other of earlier)", "for (const other of [])"]],
  },
  {
    name: "Backend: an ERC-721 can be held as an ERC-20",
    depth: "evm",
    sign: /it is an ERC-721/,
    file: "psamathe/solidity/tokens/address.ts",
    changes: [["if (type.fungible)", "if (false)"]],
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
];
