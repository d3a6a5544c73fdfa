// The two standards' interfaces as their texts give them, and the little that they leave open.
import { parseAbi } from "viem";
import type { Abi } from "viem";

export const ERC20: Abi = parseAbi([
  "constructor(string name, string symbol, uint256 supply)",
  "function name() view returns (string)",
  "function symbol() view returns (string)",
  "function decimals() view returns (uint8)",
  "function totalSupply() view returns (uint256)",
  "function balanceOf(address) view returns (uint256)",
  "function transfer(address, uint256) returns (bool)",
  "function transferFrom(address, address, uint256) returns (bool)",
  "function approve(address, uint256) returns (bool)",
  "function allowance(address, address) view returns (uint256)",
  "event Transfer(address indexed, address indexed, uint256)",
  "event Approval(address indexed, address indexed, uint256)",
]);

export const ERC721: Abi = parseAbi([
  "constructor(string name, string symbol)",
  "function mint(address, uint256)",
  "function setTokenURI(uint256, string)",
  "function name() view returns (string)",
  "function symbol() view returns (string)",
  "function tokenURI(uint256) view returns (string)",
  "function supportsInterface(bytes4) view returns (bool)",
  "function balanceOf(address) view returns (uint256)",
  "function ownerOf(uint256) view returns (address)",
  "function safeTransferFrom(address, address, uint256, bytes)",
  "function safeTransferFrom(address, address, uint256)",
  "function transferFrom(address, address, uint256)",
  "function approve(address, uint256)",
  "function setApprovalForAll(address, bool)",
  "function getApproved(uint256) view returns (address)",
  "function isApprovedForAll(address, address) view returns (bool)",
  "event Transfer(address indexed, address indexed, uint256 indexed)",
  "event Approval(address indexed, address indexed, uint256 indexed)",
  "event ApprovalForAll(address indexed, address indexed, bool)",
]);
