// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

interface AsView { function count() external view returns (uint256); }

contract Endless { constructor() { while (true) {} } }

contract Probe {
    uint256 transient flag;
    uint256 counter;

    function facts() public view returns (uint256[6] memory, bytes32, address[3] memory) {
        return (
            [block.number, block.timestamp, block.chainid, block.prevrandao, block.basefee, tx.gasprice],
            blockhash(block.number - 1),
            [msg.sender, tx.origin, address(block.coinbase)]
        );
    }
    function factsInTransaction() external returns (uint256[6] memory, bytes32, address[3] memory) {
        counter += 0;
        return facts();
    }
    function raise() external returns (uint256 before) { before = flag; flag = 1; }
    function count() external returns (uint256) { return ++counter; }
    function gasLeft() external payable returns (uint256) { counter += 0; return gasleft(); }
    function spin() external { while (true) counter++; }
    function end() external { selfdestruct(payable(msg.sender)); }
}
