import erc20 from "../../examples/erc20/erc20.flow?raw";
import erc721 from "../../examples/erc721/erc721.flow?raw";
import token from "../../examples/token/token.flow?raw";

/** The three token examples, with copies of their contracts for a longer program. */
export function programOf(copies: number): string {
  const copy = (index: number): string =>
    [token, erc20, erc721]
      .join("\n")
      .replace(/\b(contract Token|ERC20|ERC721|ERC721Receiver)\b/g, `$1_${index}`);
  return Array.from({ length: copies }, (_, index) => copy(index)).join("\n");
}

/** One contract, so that its routines share their fields and helpers. */
export function contractOf(routines: number): string {
  const routine = (index: number): string =>
    `  purse${index} : map address => Coin
  transaction pay${index}(to : address, n : nat):
    only when n < total Coin
    purse${index}[msg.sender] --[ n ]-> var held : Coin
    held --> purse${Math.floor(index / 2)}[to]`;
  return `contract Wide {\n  type Coin is fungible asset nat\n${Array.from({ length: routines }, (_, index) => routine(index)).join("\n")}\n}`;
}
