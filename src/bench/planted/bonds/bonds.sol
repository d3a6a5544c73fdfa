// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Bonds {
    uint256 constant FACE = 1 ether;

    uint256 issued;
    mapping(uint256 => address) holders;
    mapping(uint256 => uint256) maturesAt;
    mapping(uint256 => bool) isOutstanding;
    uint256 outstanding;

    function invariantBacked() external view returns (bool) {
        return address(this).balance >= FACE * outstanding;
    }

    function buy() external payable returns (uint256) {
        require(msg.value == FACE);
        issued += 1;
        holders[issued] = msg.sender;
        maturesAt[issued] = block.timestamp + 30 days;
        isOutstanding[issued] = true;
        outstanding += 1;
        return issued;
    }

    function redeem(uint256[] calldata ids) external {
        for (uint256 i = 0; i < ids.length; i++) {
            uint256 id = ids[i];
            require(holders[id] == msg.sender && block.timestamp >= maturesAt[id] && isOutstanding[id]);
        }
        for (uint256 i = 0; i < ids.length; i++) {
            if (!isOutstanding[ids[i]]) continue;
            isOutstanding[ids[i]] = false;
            outstanding -= 1;
        }
        pay(msg.sender, FACE * ids.length);
    }
}
