// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// Hands out coins to a list of any length, and stores only the root of its Merkle tree.
contract Airdrop {
    bytes32 private immutable root;
    uint256 private unclaimed;
    mapping(address => uint256) public balanceOf;
    mapping(address => bool) private served;

    constructor(bytes32 treeRoot, uint256 supply) {
        root = treeRoot;
        unclaimed = supply;
    }

    /// The proof is the neighbour of each node on the way from the claim's leaf up to the root.
    function claim(uint256 amount, bytes32[] calldata proof) external {
        // A leaf is hashed twice, so that no pair of nodes can pass for one.
        bytes32 node = keccak256(bytes.concat(keccak256(abi.encode(msg.sender, amount))));
        for (uint256 i = 0; i < proof.length; i++) {
            node = node < proof[i]
                ? keccak256(abi.encodePacked(node, proof[i]))
                : keccak256(abi.encodePacked(proof[i], node));
        }
        require(node == root, "Not on the list");
        require(!served[msg.sender], "Already claimed");
        served[msg.sender] = true;
        unclaimed -= amount;
        balanceOf[msg.sender] += amount;
    }
}
