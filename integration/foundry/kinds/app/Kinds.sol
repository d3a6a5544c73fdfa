// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;

import "../common/Sums.sol";
import "hardhat/console.sol";
import {console as sameConsole} from "forge-std/console.sol";
import "forge-std/console2.sol";
import "@openzeppelin/contracts@5.0.2/utils/cryptography/ECDSA.sol";
import "@openzeppelin/contracts/proxy/ERC1967/ERC1967Proxy.sol";

interface FirstTwo { function three() external view returns (uint256, uint256); }

contract Child {
    uint256 public number;
    constructor(uint256 n) { number = n; }
}

contract Box {
    string public label = "Solidity";
    constructor() payable {}
}

contract User {
    uint256 public sum;
    address public owner;
    constructor(Child child, uint256 extra, address given) {
        sum = Sums.sum(Sums.Pair(child.number(), extra));
        owner = given;
    }
}

contract Kinds {
    enum Phase { Open, Closed }
    struct Entry { string title; int8[] marks; Phase phase; address[2] judges; bytes4 tag; }

    event Noted(address indexed who, uint256 amount, string text);
    event Noted(string indexed text);
    event Quiet(uint256 indexed a, uint256 b) anonymous;
    event Tried(uint256 number);
    error TooMuch(uint256 wanted, address who);

    constructor(bool works) { require(works, "it was told to fail"); }
    receive() external payable {}

    function pick(uint8 n) external pure returns (uint256) { return n; }
    function pick(uint256 n) external pure returns (uint256) { return 2 * n; }
    function echo(Entry[] calldata entries) external pure returns (Entry[] memory) { return entries; }
    function texts(string[] calldata all, bytes[] calldata data) external pure returns (string memory, bytes memory) {
        return (all[1], data[0]);
    }
    function both() external pure returns (string memory text, int16 number) { return ("tea", -3); }
    function three() external pure returns (uint256, uint256, uint256) { return (1, 2, 3); }
    function deep(uint8[][][][] calldata all) external pure returns (uint8) { return all[0][0][0][0]; }
    function digest() external pure returns (bytes32) { return keccak256("digest"); }
    function signer(bytes32 hash, bytes calldata signed) external pure returns (address) {
        return ECDSA.recover(hash, signed);
    }
    function length(bytes calldata data) external pure returns (uint256) { return data.length; }
    function phase(Phase given) external pure returns (Phase) { return given; }
    function make(uint256 n) external returns (Child) {
        try this.undo() {} catch {}
        return new Child{salt: bytes32(n)}(n);
    }
    function undo() external { new Child(0); emit Tried(1); revert(); }
    function note(string calldata text) external {
        console.log(text);
        try this.undo() {} catch {}
        emit Noted(msg.sender, 5, text);
        emit Quiet(1, 2);
        emit Noted(text);
        emit Tried(2);
    }
    function refuse(uint256 n) external view { revert TooMuch(n, msg.sender); }
    function divide(uint256 n) external pure returns (uint256) { return 1 / n; }
    function callNobody() external { Kinds(payable(address(0x1234))).undo(); }
    function testNothing() external pure { revert(); }
    function invariant_never() external pure returns (bool) { return false; }
}
