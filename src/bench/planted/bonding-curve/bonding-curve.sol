// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Curve {
    uint256 constant BASE = 0.003 ether;
    uint256 constant SLOPE = 70_000 gwei;

    uint256 supply;
    mapping(address => uint256) keys;

    function invariantBacked() external view returns (bool) {
        return address(this).balance >= worth(supply);
    }

    function worth(uint256 count) private pure returns (uint256) {
        return BASE * count + SLOPE * count * count;
    }

    function quote(uint256 count) public view returns (uint256) {
        uint256 cost = worth(supply + count) - worth(supply);
        uint256 fee = (cost * 2) / 100;
        uint256 discount = count >= 25 ? (cost * 5) / 100 : 0;
        return cost + fee - discount;
    }

    function buy(uint256 count) external payable {
        require(count > 0 && msg.value == quote(count));
        supply += count;
        keys[msg.sender] += count;
    }

    function sell(uint256 count) external {
        uint256 proceeds = worth(supply) - worth(supply - count);
        keys[msg.sender] -= count;
        supply -= count;
        pay(msg.sender, proceeds);
    }
}
