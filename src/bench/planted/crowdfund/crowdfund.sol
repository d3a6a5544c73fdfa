// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Crowdfund {
    uint256 constant GOAL = 20 ether;

    address founder;
    uint256 deadline;
    uint256 raised;
    address[] backers;
    mapping(address => uint256) pledged;
    mapping(address => uint256) repaid;

    function invariantFair() external view returns (bool) {
        for (uint256 i = 0; i < backers.length; i++)
            if (repaid[backers[i]] > pledged[backers[i]]) return false;
        return true;
    }

    constructor() {
        founder = msg.sender;
        deadline = block.timestamp + 14 days;
    }

    function pledge() external payable {
        require(block.timestamp < deadline && msg.value > 0);
        if (pledged[msg.sender] == 0) backers.push(msg.sender);
        pledged[msg.sender] += msg.value;
        raised += msg.value;
    }

    function collect() external {
        require(block.timestamp >= deadline && raised >= GOAL);
        pay(founder, address(this).balance);
    }

    function refund() external {
        require(block.timestamp >= deadline && raised < GOAL);
        uint256 amount = pledged[msg.sender];
        repaid[msg.sender] += amount;
        pay(msg.sender, amount);
    }
}
