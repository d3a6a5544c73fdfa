// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract SealedBids {
    address seller;
    uint256 revealFrom;
    mapping(address => bytes32) seals;
    mapping(address => uint256) deposits;
    address leader;
    uint256 highest;

    function invariantCovered() external view returns (bool) {
        return deposits[leader] >= highest;
    }

    constructor() {
        seller = msg.sender;
        revealFrom = block.timestamp + 2 days;
    }

    function seal(uint256 amount, uint256 salt) public pure returns (bytes32) {
        return keccak256(abi.encode(amount, salt));
    }

    function commit(bytes32 digest) external payable {
        require(block.timestamp < revealFrom && msg.value > 0);
        seals[msg.sender] = digest;
        deposits[msg.sender] += msg.value;
    }

    function reveal(uint256 amount, uint256 salt) external {
        require(block.timestamp >= revealFrom && block.timestamp < revealFrom + 1 days);
        require(seals[msg.sender] == seal(amount, salt));
        if (amount > highest) {
            leader = msg.sender;
            highest = amount;
        }
    }

    function settle() external {
        require(block.timestamp >= revealFrom + 1 days);
        uint256 rest = deposits[msg.sender];
        deposits[msg.sender] = 0;
        if (msg.sender == leader) {
            uint256 price = highest;
            highest = 0;
            rest -= price;
            pay(seller, price);
        }
        pay(msg.sender, rest);
    }
}
