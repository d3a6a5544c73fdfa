// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Stands in for OpenZeppelin's contract of this name.
abstract contract ReentrancyGuardTransient {
    bool private transient entered;

    error Reentered();

    modifier nonReentrant() {
        require(!entered, Reentered());
        entered = true;
        _;
        entered = false;
    }
}
