// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;

contract Shop {
    struct Offer { address seller; string name; bytes2 code; bool fresh; uint256[] sizes; }

    uint256 public stock;

    constructor(uint256 items) { stock = items; }

    function buy() external payable { buy(1); }

    function buy(uint256 items) public payable {
        require(items <= stock, "sold out");
        stock -= items;
    }

    function echo(Offer calldata offer) external pure returns (Offer memory) { return offer; }

    function time() external view returns (uint256) { return block.timestamp; }
}
