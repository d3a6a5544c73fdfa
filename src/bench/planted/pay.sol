// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// As a flow to `to.balance` does it.
function pay(address to, uint256 amount) {
    if (amount == 0) return;
    (bool sent, ) = to.call{value: amount}("");
    require(sent);
}
