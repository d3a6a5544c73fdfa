// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract BoxOffice {
    uint256 constant PRICE = 0.05 ether;
    uint256 constant MOST_EACH = 12;

    uint256 sold;
    mapping(uint256 => address) holders;
    mapping(address => uint256) held;
    address[] buyers;
    mapping(address => bool) hasBought;

    function invariantRationed() external view returns (bool) {
        for (uint256 i = 0; i < buyers.length; i++)
            if (held[buyers[i]] > MOST_EACH) return false;
        return true;
    }

    function buy() external payable returns (uint256) {
        require(held[msg.sender] <= MOST_EACH);
        if (!hasBought[msg.sender]) buyers.push(msg.sender);
        hasBought[msg.sender] = true;
        sold += 1;
        holders[sold] = msg.sender;
        held[msg.sender] += 1;
        pay(msg.sender, msg.value - PRICE);
        return sold;
    }

    function giveBack(uint256 seat) external {
        require(holders[seat] == msg.sender);
        delete holders[seat];
        held[msg.sender] -= 1;
        pay(msg.sender, PRICE);
    }
}
