// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

/// Keeps tokens for their owners,
/// with a flaw that neither SafeERC20 nor a guard catches.
contract Vault is ReentrancyGuardTransient {
    using SafeERC20 for IERC20;

    IERC20 private immutable token;
    mapping(address => uint256) private saved;
    uint256 public owed;

    constructor(IERC20 usd) {
        token = usd;
    }

    // Flawed: it credits what it asked for, not what arrived.
    // The difference comes out of the others' savings.
    function deposit(uint256 amount) external nonReentrant {
        token.safeTransferFrom(msg.sender, address(this), amount);
        // To mend it, require that held() has grown by the amount.
        saved[msg.sender] += amount;
        owed += amount;
    }

    function withdraw() external nonReentrant {
        uint256 amount = saved[msg.sender];
        saved[msg.sender] = 0;
        owed -= amount;
        token.safeTransfer(msg.sender, amount);
    }

    function held() public view returns (uint256) {
        return token.balanceOf(address(this));
    }
}
