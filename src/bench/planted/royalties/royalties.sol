// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Royalties {
    uint256 constant ARTIST_PERCENT = 65;
    uint256 constant LEAST_SALE = 0.01 ether;

    address artist;
    address gallery;
    mapping(address => uint256) owed;

    function invariantSolvent() external view returns (bool) {
        return address(this).balance >= owed[artist] + owed[gallery];
    }

    constructor(address painter) {
        require(painter != msg.sender);
        artist = painter;
        gallery = msg.sender;
    }

    function sell() external payable {
        require(msg.value >= LEAST_SALE);
        uint256 share = (msg.value * ARTIST_PERCENT + 50) / 100;
        uint256 rest = (msg.value * (100 - ARTIST_PERCENT) + 50) / 100;
        owed[artist] += share;
        owed[gallery] += rest;
    }

    function fetch() external {
        uint256 amount = owed[msg.sender];
        owed[msg.sender] = 0;
        pay(msg.sender, amount);
    }
}
