// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;

library Sums {
    struct Pair { uint256 a; uint256 b; }
    function sum(Pair memory pair) public pure returns (uint256) { return pair.a + pair.b; }
}
