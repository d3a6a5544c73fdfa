// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";

/// A wallet that makes any call, once enough of its owners have confirmed it.
contract Multisig is ReentrancyGuardTransient {
    struct Proposal {
        address to;
        uint32 confirmations;
        bool isOpen;
        uint256 value;
        bytes data;
    }

    mapping(address => bool) private isOwner;
    uint256 private immutable required;
    uint256 private count;
    mapping(uint256 => Proposal) private proposals;
    mapping(uint256 => mapping(address => bool)) private hasConfirmed;

    constructor(address[] memory members, uint256 needed) payable {
        require(needed > 0 && needed <= members.length, "That many cannot confirm");
        for (uint256 i = 0; i < members.length; i++) {
            require(!isOwner[members[i]], "An owner is repeated");
            isOwner[members[i]] = true;
        }
        required = needed;
    }

    /// Its funds are its balance.
    receive() external payable {}

    function confirm(uint256 id) public {
        require(isOwner[msg.sender], "Not an owner");
        require(proposals[id].isOpen, "No such open proposal");
        require(!hasConfirmed[id][msg.sender], "Already confirmed");
        hasConfirmed[id][msg.sender] = true;
        proposals[id].confirmations++;
    }

    /// To propose a call is also to confirm it.
    function propose(address to, uint256 value, bytes calldata data) external returns (uint256 id) {
        id = ++count;
        proposals[id] = Proposal(to, 0, true, value, data);
        confirm(id);
    }

    function execute(uint256 id) external nonReentrant {
        Proposal storage proposal = proposals[id];
        require(proposal.isOpen && proposal.confirmations >= required, "Not ready");
        proposal.isOpen = false;
        require(proposal.to != address(this), "The wallet cannot call itself");
        require(proposal.data.length == 0 || proposal.to.code.length > 0, "Not a contract");
        (bool succeeded, ) = proposal.to.call{value: proposal.value}(proposal.data);
        require(succeeded, "The call failed");
    }
}
