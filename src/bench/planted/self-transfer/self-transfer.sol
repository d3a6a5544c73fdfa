// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

contract Ledger {
    uint256 supply;
    mapping(address => uint256) balances;
    address[] holders;
    mapping(address => bool) isListed;

    function invariantConserved() external view returns (bool) {
        uint256 sum;
        for (uint256 i = 0; i < holders.length; i++) sum += balances[holders[i]];
        return sum == supply;
    }

    constructor(uint256 amount) {
        supply = amount;
        balances[msg.sender] = amount;
        list(msg.sender);
    }

    function list(address who) private {
        if (!isListed[who]) holders.push(who);
        isListed[who] = true;
    }

    function transfer(address to, uint256 amount) external {
        uint256 left = balances[msg.sender] - amount;
        uint256 right = balances[to] + amount;
        balances[msg.sender] = left;
        balances[to] = right;
        if (amount > 0) list(to);
    }

    function burn(uint256 amount) external {
        balances[msg.sender] -= amount;
        supply -= amount;
    }

    function balanceOf(address who) external view returns (uint256) {
        return balances[who];
    }
}
