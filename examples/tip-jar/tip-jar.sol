// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// Collects tips, and splits them evenly among the staff.
contract TipJar {
    address private immutable manager;
    address[] private staff;
    bool private transient splitting;

    event Split(uint256 share);

    constructor(address[] memory first) {
        manager = msg.sender;
        staff = first;
    }

    function tip() external payable {}

    /// What does not divide stays in the jar for next time.
    function split() external {
        // Without this, a member could call again while being paid, and get a second share.
        require(!splitting, "Already splitting");
        splitting = true;
        address[] memory members = staff;
        uint256 share = address(this).balance / members.length;
        for (uint256 i = 0; i < members.length; i++) {
            (bool sent, ) = members[i].call{value: share}("");
            require(sent, "Payment refused");
        }
        splitting = false;
        emit Split(share);
    }

    function dismiss(uint256 position) external {
        require(msg.sender == manager, "Not the manager");
        require(position < staff.length, "No such member");
        for (uint256 i = position + 1; i < staff.length; i++) {
            staff[i - 1] = staff[i];
        }
        staff.pop();
    }

    function member(uint256 position) external view returns (address) {
        return staff[position];
    }
}
