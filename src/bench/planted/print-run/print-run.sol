// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

contract PrintRun {
    uint256 constant EDITION = 1000;
    uint256 constant LARGEST_ORDER = 400;

    mapping(address => uint256) prints;
    uint256 nextSerial;

    event Ordered(address buyer, uint256 first, uint256 last);

    function invariantLimited() external view returns (bool) {
        return nextSerial <= EDITION;
    }

    function order(uint256 count) external {
        require(count > 0 && count <= LARGEST_ORDER);
        uint256 last = nextSerial + count - 1;
        require(last <= EDITION);
        emit Ordered(msg.sender, nextSerial, last);
        nextSerial = last + 1;
        prints[msg.sender] += count;
    }

    function give(address to, uint256 count) external {
        prints[msg.sender] -= count;
        prints[to] += count;
    }
}
