// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// Holds a buyer's payment until the goods have come. An arbiter settles disputes.
contract Escrow {
    struct Deal { address buyer; address seller; uint256 payment; }

    address private immutable arbiter;
    mapping(uint256 => Deal) private deals;
    uint256 private count;

    constructor() {
        arbiter = msg.sender;
    }

    function open(address seller) external payable returns (uint256) {
        deals[++count] = Deal(msg.sender, seller, msg.value);
        return count;
    }

    function release(uint256 id) external {
        require(msg.sender == deals[id].buyer || msg.sender == arbiter, "Not allowed");
        settle(id, deals[id].seller);
    }

    function cancel(uint256 id) external {
        require(msg.sender == deals[id].seller || msg.sender == arbiter, "Not allowed");
        settle(id, deals[id].buyer);
    }

    function settle(uint256 id, address to) private {
        require(deals[id].buyer != address(0), "No such deal");
        uint256 payment = deals[id].payment;
        delete deals[id];
        if (payment == 0) return;
        (bool sent, ) = to.call{value: payment}("");
        require(sent, "Payment refused");
    }
}
