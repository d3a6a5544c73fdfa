// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

contract Welcome {
    uint256 constant GIFT = 50;

    address shop;
    uint256 season;
    mapping(uint256 => bool) used;
    address[] customers;
    mapping(address => uint256) points;

    function invariantOnce() external view returns (bool) {
        for (uint256 i = 0; i < customers.length; i++)
            if (points[customers[i]] > GIFT) return false;
        return true;
    }

    constructor() {
        shop = msg.sender;
    }

    function codeFor(address who) public view returns (uint256) {
        return uint256(keccak256(abi.encode(who, season))) % 1e12;
    }

    function nextSeason() external {
        require(msg.sender == shop);
        season += 1;
    }

    function redeem(uint256 code) external {
        require(code == codeFor(msg.sender) && !used[code]);
        used[code] = true;
        if (points[msg.sender] == 0) customers.push(msg.sender);
        points[msg.sender] += GIFT;
    }
}
