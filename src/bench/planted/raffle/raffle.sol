// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Raffle {
    uint256 constant PRICE = 0.1 ether;

    address[] players;
    uint256 prize;
    uint256 drawAt;
    mapping(address => uint256) winnings;
    uint256 owed;

    function invariantSolvent() external view returns (bool) {
        return address(this).balance >= owed;
    }

    function enter() external payable {
        require(msg.value == PRICE);
        for (uint256 i = 0; i < players.length; i++) require(players[i] != msg.sender);
        if (players.length == 0) drawAt = block.timestamp + 1 days;
        players.push(msg.sender);
        prize += PRICE;
    }

    function draw() external {
        require(players.length >= 2 && block.timestamp >= drawAt);
        address winner = players[block.timestamp % players.length];
        winnings[winner] += prize;
        owed += prize;
        delete players;
    }

    function collect() external {
        uint256 amount = winnings[msg.sender];
        winnings[msg.sender] = 0;
        owed -= amount;
        pay(msg.sender, amount);
    }
}
