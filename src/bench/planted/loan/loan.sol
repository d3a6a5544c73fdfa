// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Loan {
    uint256 constant LEAST = 0.5 ether;

    address borrower;
    uint256 debt;

    function invariantOpenOnlyInDebt() external view returns (bool) {
        return borrower == address(0) || debt > 0;
    }

    constructor() payable {}

    function borrow(uint256 amount) external {
        require(borrower == address(0) && amount >= LEAST);
        borrower = msg.sender;
        debt = amount + (amount * 37) / 1000;
        pay(msg.sender, amount);
    }

    function repay() external payable {
        require(msg.sender == borrower);
        if (msg.value > debt) borrower = address(0);
        uint256 part = msg.value < debt ? msg.value : debt;
        debt -= part;
        pay(msg.sender, msg.value - part);
    }
}
