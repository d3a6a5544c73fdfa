// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

contract Roster {
    address[] members;
    mapping(address => uint256) positions;

    function invariantOnlyMembers() external view returns (bool) {
        for (uint256 i = 0; i < members.length; i++)
            if (positions[members[i]] == 0) return false;
        return true;
    }

    function join() external {
        require(positions[msg.sender] == 0 && members.length < 8);
        members.push(msg.sender);
        positions[msg.sender] = members.length;
    }

    function quit() external {
        uint256 position = positions[msg.sender];
        address last = members[members.length - 1];
        members[position - 1] = last;
        members.pop();
        positions[msg.sender] = 0;
    }

    function size() external view returns (uint256) {
        return members.length;
    }
}
