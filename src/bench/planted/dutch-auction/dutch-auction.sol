// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract DutchAuction {
    uint256 constant OPENING = 5 ether;
    uint256 constant FLOOR = 1 ether;
    uint256 constant DROP_PER_MINUTE = 0.0112 ether;

    address seller;
    uint256 openedAt;
    bool isOpen;
    uint256 lastPrice;

    function invariantAboveFloor() external view returns (bool) {
        return lastPrice == 0 || lastPrice >= FLOOR;
    }

    constructor() {
        seller = msg.sender;
    }

    function open() external {
        require(msg.sender == seller && !isOpen);
        isOpen = true;
        openedAt = block.timestamp;
    }

    function price() public view returns (uint256) {
        uint256 elapsed = block.timestamp - openedAt;
        return elapsed >= 6 hours ? FLOOR : OPENING - (elapsed / 1 minutes) * DROP_PER_MINUTE;
    }

    function buy() external payable {
        require(isOpen);
        isOpen = false;
        lastPrice = price();
        pay(seller, lastPrice);
        pay(msg.sender, msg.value - lastPrice);
    }
}
