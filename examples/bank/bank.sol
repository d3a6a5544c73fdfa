// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// A bank with the bug that drained the DAO in 2016.
contract Bank {
    mapping(address => uint256) public balanceOf;

    function deposit() external payable {
        balanceOf[msg.sender] += msg.value;
    }

    // Flawed: it pays before it clears the account.
    // The receiver can call it again, and again.
    function withdraw() external {
        uint256 amount = balanceOf[msg.sender];
        (bool sent, ) = msg.sender.call{value: amount}("");
        require(sent, "Payment refused");
        // To mend it, move this line above the call.
        balanceOf[msg.sender] = 0;
    }
}
