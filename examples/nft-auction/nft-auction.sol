// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

interface IERC721 {
    function ownerOf(uint256 id) external view returns (address);
    function transferFrom(address from, address to, uint256 id) external;
    function safeTransferFrom(address from, address to, uint256 id) external;
}

/// Auctions one picture of another contract.
contract NftAuction is ReentrancyGuardTransient {
    IERC721 private immutable gallery;
    address private immutable seller;
    uint256 private lot;
    address public leader;
    /// 0 until the auction starts.
    uint64 private endsAt;
    bool private hasLot;
    uint256 private highest;
    /// The outbid fetch their ether,
    /// so that none can block the auction by refusing it.
    mapping(address => uint256) private refunds;

    /// Without a bid, the seller wins the picture back.
    constructor(IERC721 pictures) {
        gallery = pictures;
        seller = msg.sender;
        leader = msg.sender;
    }

    function start(uint256 id, uint32 duration) external nonReentrant {
        require(msg.sender == seller && endsAt == 0, "Only the seller starts, and once");
        endsAt = uint64(block.timestamp) + duration;
        lot = id;
        hasLot = true;
        require(gallery.ownerOf(id) != address(this), "It is already here");
        gallery.transferFrom(seller, address(this), id);
        require(gallery.ownerOf(id) == address(this), "It did not arrive");
    }

    function bid() external payable {
        require(block.timestamp < endsAt, "The auction is not open");
        require(msg.value > highest, "Bid too low");
        refunds[leader] += highest;
        highest = msg.value;
        leader = msg.sender;
    }

    function withdraw() external nonReentrant {
        uint256 amount = refunds[msg.sender];
        refunds[msg.sender] = 0;
        pay(msg.sender, amount);
    }

    /// The picture and its price leave separately,
    /// so neither side can hold up the other.
    function deliver() external nonReentrant {
        require(block.timestamp >= endsAt, "The auction is still open");
        if (!hasLot) return;
        uint256 id = lot;
        delete lot;
        hasLot = false;
        gallery.safeTransferFrom(address(this), leader, id);
        require(gallery.ownerOf(id) != address(this), "It is still here");
    }

    function collect() external nonReentrant {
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
