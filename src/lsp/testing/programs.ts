export const COINS = `/// Money, for all to use.
type Coin is fungible asset nat

transformer double(n : nat) returns nat {
  return n * 2
}
`;

/** Its comments put characters of two UTF-16 units, a tab and a non-breaking space before the code. */
export const BANK = `/* 🪙 */ import "coins.flow"

/* A bank,
   in two lines. */
contract Bank {
  wallets : map address => Coin

  on create(supply : nat):
    /* 🪙\t\u00a0𝒳 */ new Coin --[ double(supply) ]-> wallets[msg.sender]

  transaction pay(to : address, amount : nat):
    var purse : Coin
    wallets[msg.sender] --[ amount ]-> purse
    /* 🪙 */ purse --> wallets[to]
}
`;

export const SHAPES = `scilla_version 0

library Shapes

let sides = Uint32 4
`;

export const SQUARE = `scilla_version 0

import Shapes

contract Square()

(* 🪙 *) field count : Uint32 = sides

transition Reset()
  zero = Uint32 0;
  count := zero
end
`;
