// The catalogue. The texts are in `example-texts.ts`, which loads only when one is wanted.

export interface Example {
  /** Its folder in `examples/`, unless it has `paths`. Links hold this name, so it never changes. */
  readonly name: string;
  readonly title: string;
  readonly summary: string;
  /** Its twin has a classic bug, so it opens on the comparison. */
  readonly showsBug?: true;
  /** For an example without a folder of its own: its files and its scenario, by their paths in `examples/`. */
  readonly paths?: readonly string[];
}

export const FIRST_EXAMPLE: Example = {
  name: "token",
  title: "A first token",
  summary: "Coins that are made once, then only move",
};

export interface Topic {
  readonly title: string;
  readonly examples: readonly Example[];
}

export const TOPICS: readonly Topic[] = [
  {
    title: "Tokens",
    examples: [
      FIRST_EXAMPLE,
      { name: "erc20", title: "ERC-20", summary: "The standard token, with allowances" },
      { name: "erc721", title: "ERC-721", summary: "Unique tokens, and who owns which" },
      {
        name: "wrapped-ether",
        title: "Wrapped ether",
        summary: "A token whose balances are ether",
      },
      { name: "airdrop", title: "Merkle airdrop", summary: "A proof in place of a stored list" },
    ],
  },
  {
    title: "Other assets",
    examples: [
      { name: "voting", title: "Voting", summary: "Votes as assets that can be handed on" },
      { name: "generics", title: "The mill", summary: "A script with generics and transformers" },
    ],
  },
  {
    title: "Ether",
    examples: [
      { name: "auction", title: "Auction", summary: "Bids, refunds and a deadline" },
      { name: "lottery", title: "Lottery", summary: "Numbered tickets and a sealed secret" },
      {
        name: "crowdfunding",
        title: "Crowdfunding",
        summary: "One campaign that succeeds, one that fails",
      },
      { name: "escrow", title: "Escrow", summary: "Ether inside a record" },
      { name: "tip-jar", title: "Tip jar", summary: "A loop that splits ether among the staff" },
      { name: "cheques", title: "Signed cheques", summary: "Signatures, hashes and an enum" },
    ],
  },
  {
    title: "Between contracts",
    examples: [
      { name: "vendor", title: "Token vendor", summary: "Another contract's tokens, for ether" },
      { name: "staking", title: "Staking pool", summary: "Rewards in proportion to stakes" },
      { name: "nft-auction", title: "NFT auction", summary: "Another contract's NFT as the lot" },
      { name: "exchange", title: "Exchange", summary: "A constant product, shares and a router" },
      { name: "multisig", title: "Multisig wallet", summary: "Any call, once enough owners agree" },
    ],
  },
  {
    title: "Classic bugs",
    examples: [
      {
        name: "bank",
        title: "The DAO attack",
        summary: "Reentrancy drains a bank",
        showsBug: true,
      },
      {
        name: "self-transfer",
        title: "Paying oneself",
        summary: "A transfer doubles a balance",
        showsBug: true,
      },
      {
        name: "refund",
        title: "The forgotten refund",
        summary: "Ether is stranded for ever",
        showsBug: true,
      },
      {
        name: "fee-vault",
        title: "The token with a fee",
        summary: "A vault owes more than it has",
        showsBug: true,
      },
    ],
  },
  {
    title: "Scilla",
    examples: [
      {
        name: "scilla-token",
        title: "The first token, in Scilla",
        summary: "Beside the Psamathe and the Solidity",
        paths: [
          "scilla/token.scilla",
          "token/token.flow",
          "token/token.sol",
          "token/token.scenario.json",
        ],
      },
      {
        name: "scilla-folds",
        title: "Folds, in Scilla",
        summary: "An expression that finds primes",
        paths: ["scilla/primes.scilexp"],
      },
      {
        name: "scilla-library",
        title: "A library, in Scilla",
        summary: "A tip jar, with imports and messages",
        paths: ["scilla/tips.scilla", "scilla/Payments.scillib"],
      },
    ],
  },
];

export const EXAMPLES: readonly Example[] = TOPICS.flatMap(({ examples }) => examples);
