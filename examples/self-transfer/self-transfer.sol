// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// A token with a flaw on purpose. What happens when someone pays themselves?
contract Token {
    mapping(address => uint256) public balanceOf;

    constructor(uint256 supply) {
        balanceOf[msg.sender] = supply;
    }

    // Flawed: it reads both balances first.
    // If they are the same, the credit overwrites the debit.
    function transfer(address to, uint256 amount) external {
        uint256 senderHas = balanceOf[msg.sender];
        uint256 receiverHas = balanceOf[to];
        require(senderHas >= amount, "Not enough coins");
        balanceOf[msg.sender] = senderHas - amount;
        // To mend it, write balanceOf[to] += amount.
        balanceOf[to] = receiverHas + amount;
    }
}
