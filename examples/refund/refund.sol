// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// Sells tickets at one ether each, with a flaw on purpose.
contract BoxOffice {
    uint256 private constant PRICE = 1 ether;

    address private immutable owner;
    mapping(address => uint256) private tickets;
    uint256 private takings;

    constructor() {
        owner = msg.sender;
    }

    // Flawed: it forgets to give change.
    // Nothing can ever take that ether out again.
    function buy() external payable {
        require(msg.value >= PRICE, "Not enough ether");
        tickets[msg.sender]++;
        takings += PRICE;
        // To mend it, send msg.value - PRICE back.
    }

    function collect() external {
        uint256 amount = takings;
        takings = 0;
        (bool sent, ) = owner.call{value: amount}("");
        require(sent, "Payment refused");
    }
}
