// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Auction {
    uint256 constant EXTENSION = 10 minutes;

    address seller;
    uint256 endsAt;
    address leader;
    uint256 highest;
    mapping(address => uint256) refunds;
    uint256 lastBidAt;
    uint256 endAtLastBid;

    function invariantInTime() external view returns (bool) {
        return leader == address(0) || lastBidAt < endAtLastBid;
    }

    constructor(uint256 duration) {
        seller = msg.sender;
        endsAt = block.timestamp + duration;
    }

    function bid() external payable {
        require(block.timestamp <= endsAt);
        require(msg.value > highest);
        refunds[leader] += highest;
        highest = msg.value;
        leader = msg.sender;
        lastBidAt = block.timestamp;
        endAtLastBid = endsAt;
        if (endsAt < block.timestamp + EXTENSION) endsAt = block.timestamp + EXTENSION;
    }

    function withdraw() external {
        uint256 amount = refunds[msg.sender];
        refunds[msg.sender] = 0;
        pay(msg.sender, amount);
    }

    function close() external {
        require(block.timestamp >= endsAt);
        uint256 amount = highest;
        highest = 0;
        pay(seller, amount);
    }
}
