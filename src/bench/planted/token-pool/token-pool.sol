// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

contract Coin {
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) allowances;

    constructor(address holder) {
        balanceOf[holder] = 1_000_000;
    }

    function approve(address spender, uint256 amount) external {
        allowances[msg.sender][spender] = amount;
    }

    function transfer(address to, uint256 amount) external {
        balanceOf[msg.sender] -= amount;
        balanceOf[to] += amount;
    }

    function transferFrom(address from, address to, uint256 amount) external {
        allowances[from][msg.sender] -= amount;
        balanceOf[from] -= amount;
        balanceOf[to] += amount;
    }
}

contract Pool {
    address keeper;
    Coin coin;
    mapping(address => uint256) deposits;
    uint256 deposited;
    mapping(address => uint256) notices;
    uint256 noticed;
    mapping(address => uint256) dueAt;

    function invariantSolvent() external view returns (bool) {
        return coin.balanceOf(address(this)) >= deposited + noticed;
    }

    constructor(address token) {
        keeper = msg.sender;
        coin = Coin(token);
    }

    function deposit(uint256 amount) external {
        coin.transferFrom(msg.sender, address(this), amount);
        deposits[msg.sender] += amount;
        deposited += amount;
    }

    function giveNotice(uint256 amount) external {
        deposits[msg.sender] -= amount;
        deposited -= amount;
        notices[msg.sender] += amount;
        noticed += amount;
        dueAt[msg.sender] = block.timestamp + 7 days;
    }

    function withdraw() external {
        require(block.timestamp >= dueAt[msg.sender]);
        uint256 amount = notices[msg.sender];
        notices[msg.sender] = 0;
        noticed -= amount;
        coin.transfer(msg.sender, amount);
    }

    function sweep() external {
        require(msg.sender == keeper);
        uint256 stray = coin.balanceOf(address(this)) - deposited;
        coin.transfer(keeper, stray);
    }
}
