// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// A ballot, in which votes can be handed on.
contract Ballot {
    address private immutable chair;
    uint256 private immutable proposals;
    mapping(address => bool) private voters;
    mapping(address => uint256) private unused;
    mapping(uint256 => uint256) public votesFor;

    constructor(uint256 proposalCount) {
        chair = msg.sender;
        proposals = proposalCount;
    }

    function register(address voter) external {
        require(msg.sender == chair, "Only the chair registers");
        require(!voters[voter], "Already registered");
        voters[voter] = true;
        unused[voter] = 1;
    }

    function delegate(address to) external {
        require(voters[to], "Not a voter");
        uint256 votes = unused[msg.sender];
        unused[msg.sender] = 0;
        unused[to] += votes;
    }

    function vote(uint256 proposal) external {
        require(proposal < proposals, "No such proposal");
        require(unused[msg.sender] > 0, "No vote left");
        unused[msg.sender]--;
        votesFor[proposal]++;
    }
}
