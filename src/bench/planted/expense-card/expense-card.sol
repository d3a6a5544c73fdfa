// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract ExpenseCard {
    uint256 constant DAILY_LIMIT = 2 ether;

    address company;
    address holder;
    uint256 today;
    uint256 left;
    mapping(uint256 => uint256) spentOn;

    function invariantWithinLimit() external view returns (bool) {
        return spentOn[today] <= DAILY_LIMIT;
    }

    constructor() {
        company = msg.sender;
    }

    receive() external payable {}

    function assign(address to) external {
        require(msg.sender == company && to != holder);
        holder = to;
        left = DAILY_LIMIT;
    }

    function spend(uint256 amount) external {
        require(msg.sender == holder);
        if (block.timestamp / 1 days > today) {
            today = block.timestamp / 1 days;
            left = DAILY_LIMIT;
        }
        left -= amount;
        spentOn[today] += amount;
        pay(msg.sender, amount);
    }
}
