// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// An open auction.
contract Auction {
    address private immutable seller;
    uint256 private immutable endsAt;
    address public leader;
    uint256 private highest;
    /// The outbid fetch their ether, so that none can block the auction by refusing it.
    mapping(address => uint256) private refunds;

    event Bid(address bidder, uint256 amount);

    constructor(uint256 duration) {
        seller = msg.sender;
        endsAt = block.timestamp + duration;
    }

    function bid() external payable {
        require(block.timestamp < endsAt, "The auction is over");
        require(msg.value > highest, "Bid too low");
        refunds[leader] += highest;
        highest = msg.value;
        leader = msg.sender;
        emit Bid(msg.sender, msg.value);
    }

    function withdraw() external {
        uint256 amount = refunds[msg.sender];
        refunds[msg.sender] = 0;
        pay(msg.sender, amount);
    }

    function close() external {
        require(block.timestamp >= endsAt, "The auction is still open");
        uint256 amount = highest;
        highest = 0;
        pay(seller, amount);
    }

    function pay(address to, uint256 amount) private {
        (bool sent, ) = to.call{value: amount}("");
        require(sent, "Payment refused");
    }
}
