// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;

interface Counts {
    function count() external view returns (uint256);
}

contract Counter {
    uint256 public count;

    event Added(address indexed by, uint256 count);

    function add() external returns (uint256) {
        emit Added(msg.sender, ++count);
        return count;
    }
}

contract Front {
    address immutable logic;

    constructor(address target) {
        logic = target;
    }

    fallback(bytes calldata data) external returns (bytes memory answer) {
        bool ok;
        (ok, answer) = logic.delegatecall(data);
        require(ok, "Refused");
    }
}
