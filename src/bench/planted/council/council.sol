// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

contract Seats {
    mapping(uint256 => address) holders;

    constructor(address first, address second, address third) {
        holders[1] = first;
        holders[2] = second;
        holders[3] = third;
    }

    function holderOf(uint256 seat) external view returns (address) {
        require(holders[seat] != address(0));
        return holders[seat];
    }

    function handOver(uint256 seat, address to) external {
        require(to != address(0) && holders[seat] == msg.sender);
        holders[seat] = to;
    }
}

contract Council {
    Seats seats;
    uint256 motion;
    uint256 closesAt;
    mapping(bytes32 => uint256) votedOn;
    uint256 ayes;
    uint256 noes;

    function invariantOneVoteEach() external view returns (bool) {
        return ayes + noes <= 3;
    }

    constructor(address register) {
        seats = Seats(register);
    }

    function open() external {
        require(block.timestamp >= closesAt);
        motion += 1;
        closesAt = block.timestamp + 3 days;
        ayes = 0;
        noes = 0;
    }

    function vote(uint256 seat, bool inFavour) external {
        require(block.timestamp < closesAt && seats.holderOf(seat) == msg.sender);
        bytes32 voter = keccak256(abi.encode(msg.sender));
        require(votedOn[voter] < motion);
        votedOn[voter] = motion;
        if (inFavour) ayes += 1;
        else noes += 1;
    }
}
