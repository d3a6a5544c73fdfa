// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;

/// Only the IR pipeline compiles this.
contract Wide {
    function sum(uint a, uint b, uint c, uint d, uint e, uint f, uint g, uint h, uint i, uint j, uint k, uint l, uint m, uint n)
        external pure returns (uint)
    {
        return a + b + c + d + e + f + g + h + i + j + k + l + m + n;
    }
}
