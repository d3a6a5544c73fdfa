// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// A lottery. A chain has no dice, so the host seals a number in advance and shows it later.
/// Players have to trust the host, who knows that number.
contract Lottery {
    uint256 private constant PRICE = 1 ether;

    /// By the number of the ticket.
    address[] private holders;
    bytes32 private immutable seal;
    bool private drawn;
    uint256 public winner;

    constructor(bytes32 secretHash) {
        seal = secretHash;
    }

    function buy() external payable {
        require(!drawn, "Already drawn");
        require(msg.value == PRICE, "Wrong price");
        holders.push(msg.sender);
    }

    function draw(uint256 secret) external {
        require(!drawn, "Already drawn");
        require(keccak256(abi.encode(secret)) == seal, "Wrong secret");
        winner = secret % holders.length;
        drawn = true;
    }

    function claim() external {
        require(drawn, "Not drawn yet");
        require(holders[winner] == msg.sender, "Not the winner");
        delete holders[winner];
        (bool sent, ) = msg.sender.call{value: address(this).balance}("");
        require(sent, "Payment refused");
    }
}
