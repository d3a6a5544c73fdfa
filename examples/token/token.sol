// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// A first token: coins are made once, then only move.
contract Token {
    mapping(address => uint256) public balanceOf;
    uint256 public immutable totalSupply;

    error NotEnough(uint256 held, uint256 needed);

    /// Whoever deploys the contract gets all the coins.
    constructor(uint256 supply) {
        totalSupply = supply;
        balanceOf[msg.sender] = supply;
    }

    /// Two numbers change, and it is up to us that they agree.
    function transfer(address to, uint256 amount) external {
        uint256 held = balanceOf[msg.sender];
        require(held >= amount, NotEnough(held, amount));
        balanceOf[msg.sender] = held - amount;
        balanceOf[to] += amount;
        emit Transfer(msg.sender, to, amount);
    }

    event Transfer(address from, address to, uint256 amount);
}
