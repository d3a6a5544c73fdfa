// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

/// Shares out rewards in ether among those who have staked a token,
/// in proportion to their stakes.
contract StakingPool is ReentrancyGuardTransient {
    using SafeERC20 for IERC20;

    /// Rewards per token are fractions, so they are kept multiplied by this.
    uint256 private constant SCALE = 1e18;

    IERC20 private immutable token;
    mapping(address => uint256) private stakes;
    uint256 private totalStaked;
    /// What one token would have earned, had it been staked from the start.
    /// So no loop is needed.
    uint256 private earnedPerToken;
    /// What that was when each staker was last paid.
    mapping(address => uint256) private paidUpTo;

    constructor(IERC20 gold) {
        token = gold;
    }

    function stake(uint256 amount) external nonReentrant {
        payRewards();
        stakes[msg.sender] += amount;
        totalStaked += amount;
        pull(amount);
    }

    function unstake(uint256 amount) external nonReentrant {
        payRewards();
        stakes[msg.sender] -= amount;
        totalStaked -= amount;
        push(amount);
    }

    function claim() external nonReentrant {
        payRewards();
    }

    /// Any plain payment is a reward.
    receive() external payable nonReentrant {
        require(totalStaked > 0, "Nobody has staked");
        earnedPerToken += msg.value * SCALE / totalStaked;
    }

    function earned(address staker) public view returns (uint256) {
        return stakes[staker] * (earnedPerToken - paidUpTo[staker]) / SCALE;
    }

    function payRewards() private {
        uint256 due = earned(msg.sender);
        paidUpTo[msg.sender] = earnedPerToken;
        if (due == 0) return;
        (bool sent, ) = msg.sender.call{value: due}("");
        require(sent, "Payment refused");
    }

    /// A token may take a fee, and still say that all is well.
    /// Only the balance tells.
    function pull(uint256 amount) private {
        uint256 before = token.balanceOf(address(this));
        token.safeTransferFrom(msg.sender, address(this), amount);
        require(token.balanceOf(address(this)) == before + amount, "Wrong amount arrived");
    }

    function push(uint256 amount) private {
        uint256 before = token.balanceOf(address(this));
        token.safeTransfer(msg.sender, amount);
        require(token.balanceOf(address(this)) == before - amount, "Wrong amount left");
    }
}
