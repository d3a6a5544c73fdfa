// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Treasury {
    struct Proposal {
        address payee;
        uint256 amount;
        uint256 votes;
    }

    uint256 constant BUDGET = 8 ether;

    mapping(address => bool) signers;
    Proposal[] proposals;
    mapping(uint256 => mapping(address => bool)) signed;
    uint256 spent;

    function invariantWithinBudget() external view returns (bool) {
        return spent <= BUDGET;
    }

    constructor(address second, address third) {
        signers[msg.sender] = true;
        signers[second] = true;
        signers[third] = true;
    }

    receive() external payable {}

    function propose(address payee, uint256 amount) external returns (uint256) {
        require(signers[msg.sender] && spent + amount <= BUDGET);
        uint256 id = proposals.length;
        proposals.push(Proposal(payee, amount, 1));
        signed[id][msg.sender] = true;
        return id;
    }

    function sign(uint256 id) external {
        require(signers[msg.sender] && !signed[id][msg.sender]);
        signed[id][msg.sender] = true;
        Proposal storage proposal = proposals[id];
        proposal.votes += 1;
        if (proposal.votes == 3) {
            spent += proposal.amount;
            pay(proposal.payee, proposal.amount);
        }
    }
}
