// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Staking {
    uint256 constant PER_SECOND = 1000;

    mapping(address => uint256) stakes;
    uint256 staked;
    mapping(address => uint256) rewards;
    uint256 minted;
    uint256 released;
    uint256 perWei;
    mapping(address => uint256) settledAt;
    uint256 updatedAt;

    function invariantEarned() external view returns (bool) {
        return minted <= released;
    }

    function update() private {
        if (staked > 0) {
            uint256 fresh = (block.timestamp - updatedAt) * PER_SECOND;
            released += fresh;
            perWei += (fresh * 1e24) / staked;
        }
        updatedAt = block.timestamp;
    }

    function settle() private {
        uint256 due = (stakes[msg.sender] * (perWei - settledAt[msg.sender])) / 1e24;
        rewards[msg.sender] += due;
        minted += due;
        settledAt[msg.sender] = perWei;
    }

    function stake() external payable {
        update();
        if (stakes[msg.sender] == 0) settle();
        staked += msg.value;
        stakes[msg.sender] += msg.value;
    }

    function claim() external {
        update();
        settle();
    }

    function unstake(uint256 amount) external {
        update();
        settle();
        staked -= amount;
        stakes[msg.sender] -= amount;
        pay(msg.sender, amount);
    }
}
