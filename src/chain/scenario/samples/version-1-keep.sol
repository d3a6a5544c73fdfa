// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;

contract Cheques {
    address public payer = msg.sender;

    constructor() payable {}

    function digest(address to, uint256 amount) public view returns (bytes32) {
        return keccak256(abi.encodePacked(address(this), to, amount));
    }

    function signerOf(bytes32 hash, bytes calldata signature) public pure returns (address) {
        (bytes32 r, bytes32 s) = abi.decode(signature, (bytes32, bytes32));
        return ecrecover(hash, uint8(signature[64]), r, s);
    }

    function cash(uint256 amount, bytes calldata signature) external {
        require(signerOf(digest(msg.sender, amount), signature) == payer, "not signed by the payer");
        (bool sent, ) = msg.sender.call{value: amount}("");
        require(sent);
    }
}
