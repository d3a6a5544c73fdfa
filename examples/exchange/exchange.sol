// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";

/// Trades ether for a token,
/// at prices that never let the product of its two reserves fall.
contract Exchange is ReentrancyGuardTransient {
    using SafeERC20 for IERC20;

    IERC20 private immutable token;
    /// Kept apart from the balances, so that a gift cannot move the price.
    uint256 private etherReserve;
    uint256 private goldReserve;
    uint256 private totalShares;
    mapping(address => uint256) public sharesOf;

    constructor(IERC20 gold) {
        token = gold;
    }

    function buy(uint256 atLeast) external payable nonReentrant {
        uint256 bought = quote(msg.value, etherReserve, goldReserve);
        require(bought >= atLeast, "The price has moved");
        etherReserve += msg.value;
        goldReserve -= bought;
        push(bought);
    }

    function sell(uint256 amount, uint256 atLeast) external nonReentrant {
        uint256 proceeds = quote(amount, goldReserve, etherReserve);
        require(proceeds >= atLeast, "The price has moved");
        goldReserve += amount;
        etherReserve -= proceeds;
        pull(amount);
        pay(msg.sender, proceeds);
    }

    function provide(uint256 mostGold) external payable nonReentrant {
        require(msg.value > 0, "No ether");
        uint256 gold = mostGold;
        uint256 count = msg.value;
        if (totalShares > 0) {
            gold = msg.value * goldReserve / etherReserve + 1;
            count = msg.value * totalShares / etherReserve;
        }
        require(gold > 0 && gold <= mostGold, "Not enough gold");
        totalShares += count;
        sharesOf[msg.sender] += count;
        etherReserve += msg.value;
        goldReserve += gold;
        pull(gold);
    }

    function redeem(uint256 count) external nonReentrant {
        uint256 etherPart = count * etherReserve / totalShares;
        uint256 goldPart = count * goldReserve / totalShares;
        sharesOf[msg.sender] -= count;
        totalShares -= count;
        goldReserve -= goldPart;
        etherReserve -= etherPart;
        push(goldPart);
        pay(msg.sender, etherPart);
    }

    /// 0.3% of what comes in buys nothing. That is what the shares earn.
    function quote(uint256 paid, uint256 reserveIn, uint256 reserveOut)
        private pure returns (uint256)
    {
        require(reserveIn > 0, "The pool is empty");
        return paid * 997 * reserveOut / (reserveIn * 1000 + paid * 997);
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

    function pay(address to, uint256 amount) private {
        (bool sent, ) = to.call{value: amount}("");
        require(sent, "Payment refused");
    }
}

/// Trades one token for another, through the exchange of each.
contract Router is ReentrancyGuardTransient {
    using SafeERC20 for IERC20;

    IERC20 private immutable sold;
    IERC20 private immutable bought;

    constructor(IERC20 soldToken, IERC20 boughtToken) {
        sold = soldToken;
        bought = boughtToken;
    }

    function swap(Exchange first, Exchange second, uint256 amount, uint256 atLeast)
        external nonReentrant
    {
        uint256 soldBefore = sold.balanceOf(address(this));
        uint256 boughtBefore = bought.balanceOf(address(this));
        uint256 etherBefore = address(this).balance;
        sold.safeTransferFrom(msg.sender, address(this), amount);
        require(sold.balanceOf(address(this)) == soldBefore + amount, "Wrong amount arrived");

        sold.forceApprove(address(first), amount);
        first.sell(amount, 0);
        sold.forceApprove(address(first), 0);
        require(sold.balanceOf(address(this)) == soldBefore, "Wrong amount taken");
        require(bought.balanceOf(address(this)) == boughtBefore, "The wrong token moved");

        second.buy{value: address(this).balance - etherBefore}(0);
        require(sold.balanceOf(address(this)) == soldBefore, "The wrong token moved");

        uint256 proceeds = bought.balanceOf(address(this)) - boughtBefore;
        require(proceeds >= atLeast, "The price has moved");
        bought.safeTransfer(msg.sender, proceeds);
        require(bought.balanceOf(address(this)) == boughtBefore, "Wrong amount left");
    }

    /// The first exchange pays here.
    receive() external payable {}
}
