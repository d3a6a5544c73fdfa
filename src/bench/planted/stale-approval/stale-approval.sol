// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Deeds {
    address registrar;
    uint256 count;
    mapping(uint256 => address) owners;
    mapping(uint256 => address) agents;
    mapping(uint256 => address) appointedBy;
    mapping(uint256 => uint256) prices;
    address movedFrom;
    address movedOnWordOf;

    function invariantConsented() external view returns (bool) {
        return movedFrom == movedOnWordOf;
    }

    constructor() {
        registrar = msg.sender;
    }

    function ownerOf(uint256 id) private view returns (address) {
        require(owners[id] != address(0));
        return owners[id];
    }

    function register(address owner) external {
        require(msg.sender == registrar && owner != address(0));
        count += 1;
        owners[count] = owner;
    }

    function approve(uint256 id, address agent) external {
        require(ownerOf(id) == msg.sender);
        agents[id] = agent;
        appointedBy[id] = msg.sender;
    }

    function offer(uint256 id, uint256 price) external {
        require(ownerOf(id) == msg.sender);
        prices[id] = price;
    }

    function buy(uint256 id) external payable {
        address seller = ownerOf(id);
        require(prices[id] > 0 && msg.value >= prices[id]);
        prices[id] = 0;
        owners[id] = msg.sender;
        pay(seller, msg.value);
    }

    function move(uint256 id, address to) external {
        address owner = ownerOf(id);
        require(to != address(0) && (msg.sender == owner || msg.sender == agents[id]));
        movedFrom = owner;
        movedOnWordOf = msg.sender == owner ? owner : appointedBy[id];
        prices[id] = 0;
        agents[id] = address(0);
        owners[id] = to;
    }
}
