// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Vault {
    address manager;
    uint256 pool;
    uint256 supply;
    mapping(address => uint256) shares;
    uint256 priceAtYield;

    function invariantPriceHolds() external view returns (bool) {
        return supply == 0 || price() >= priceAtYield;
    }

    constructor() {
        manager = msg.sender;
    }

    function price() public view returns (uint256) {
        return (pool * 1e18) / supply;
    }

    function deposit() external payable {
        uint256 minted = msg.value;
        if (supply == 0) priceAtYield = 0;
        else minted = (msg.value * supply) / pool;
        require(minted > 0);
        shares[msg.sender] += minted;
        supply += minted;
        pool += msg.value;
    }

    function addYield() external payable {
        require(msg.sender == manager);
        pool += msg.value;
        priceAtYield = price();
    }

    function withdraw(uint256 amount) external {
        uint256 burnt = (amount * supply) / pool;
        shares[msg.sender] -= burnt;
        supply -= burnt;
        pool -= amount;
        pay(msg.sender, amount);
    }
}
