// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// All or nothing: the owner gets the ether only if the goal is met in time.
contract Campaign {
    address private immutable owner;
    uint256 private immutable goal;
    uint256 private immutable deadline;
    mapping(address => uint256) private pledges;
    uint256 public raised;

    constructor(uint256 target, uint256 duration) {
        owner = msg.sender;
        goal = target;
        deadline = block.timestamp + duration;
    }

    function pledge() external payable {
        require(block.timestamp < deadline, "The campaign is over");
        pledges[msg.sender] += msg.value;
        raised += msg.value;
    }

    function collect() external {
        require(block.timestamp >= deadline && raised >= goal, "Not funded");
        pay(owner, address(this).balance);
    }

    function refund() external {
        require(block.timestamp >= deadline && raised < goal, "No refunds");
        uint256 amount = pledges[msg.sender];
        pledges[msg.sender] = 0;
        raised -= amount;
        pay(msg.sender, amount);
    }

    function pay(address to, uint256 amount) private {
        (bool sent, ) = to.call{value: amount}("");
        require(sent, "Payment refused");
    }
}
