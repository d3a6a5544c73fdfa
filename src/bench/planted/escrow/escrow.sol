// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Escrow {
    enum Stage { Open, Paid, Shipped, Disputed, Ruled, Appealed, Closed }

    address buyer;
    address seller;
    address arbiter;
    address judge;
    Stage stage;
    mapping(address => uint256) awards;

    function invariantCovered() external view returns (bool) {
        return address(this).balance >= awards[buyer] + awards[seller];
    }

    constructor(address from, address to, address first, address second) {
        require(from != to);
        buyer = from;
        seller = to;
        arbiter = first;
        judge = second;
    }

    function advance(address who, Stage from, Stage to) private {
        require(msg.sender == who && stage == from);
        stage = to;
    }

    function deposit() external payable {
        require(msg.value > 0);
        advance(buyer, Stage.Open, Stage.Paid);
    }

    function ship() external {
        advance(seller, Stage.Paid, Stage.Shipped);
    }

    function confirm() external {
        advance(buyer, Stage.Shipped, Stage.Closed);
        awards[seller] = address(this).balance;
    }

    function dispute() external {
        advance(buyer, Stage.Shipped, Stage.Disputed);
    }

    function rule(bool forBuyer) external {
        advance(arbiter, Stage.Disputed, Stage.Ruled);
        awards[forBuyer ? buyer : seller] = address(this).balance;
    }

    function loser() private view returns (address) {
        return awards[buyer] > 0 ? seller : buyer;
    }

    function accept() external {
        advance(loser(), Stage.Ruled, Stage.Closed);
    }

    function appeal() external {
        advance(loser(), Stage.Ruled, Stage.Appealed);
    }

    function decide(bool forBuyer) external {
        advance(judge, Stage.Appealed, Stage.Closed);
        awards[forBuyer ? buyer : seller] = address(this).balance;
    }

    function withdraw() external {
        require(stage == Stage.Closed);
        uint256 amount = awards[msg.sender];
        awards[msg.sender] = 0;
        pay(msg.sender, amount);
    }
}
