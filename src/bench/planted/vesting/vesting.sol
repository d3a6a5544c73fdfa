// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

contract Vesting {
    uint256 constant GRANT = 48_000;
    uint256 constant CLIFF = 365 days;
    uint256 constant TERM = 4 * 365 days;

    address company;
    address employee;
    uint256 start;
    uint256 revokedAt;
    uint256 released;
    uint256 returned;

    function invariantWithinGrant() external view returns (bool) {
        return released + returned <= GRANT;
    }

    constructor(address hired) {
        company = msg.sender;
        employee = hired;
        start = block.timestamp;
    }

    function vested() public view returns (uint256) {
        uint256 served = (revokedAt == 0 ? block.timestamp : revokedAt) - start;
        return served < CLIFF ? 0 : (GRANT * (served < TERM ? served : TERM)) / TERM;
    }

    function releasable() public view returns (uint256) {
        return vested() - released;
    }

    function release() external {
        require(msg.sender == employee);
        released += releasable();
    }

    function revoke() external {
        require(msg.sender == company && revokedAt == 0 && block.timestamp < start + TERM);
        revokedAt = block.timestamp;
        returned += GRANT - releasable();
    }
}
