// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {vm} from "../test/Vm.sol";

/// The words in which the deploy script is written.
abstract contract Broadcast {
    uint256 private constant ANVIL_CHAIN_ID = 31_337;
    address private constant CONSOLE = 0x000000000000000000636F6e736F6c652e6c6f67;

    /// What the last call returned.
    bytes internal result;
    /// The contracts that the last step created, if it watched for them.
    address[] internal created;

    /// The keys of the playground's accounts are public, so on a real chain the environment must name another.
    function accountFor(string memory variable, address onAnvil) internal view returns (address) {
        return block.chainid == ANVIL_CHAIN_ID ? vm.envOr(variable, onAnvil) : vm.envAddress(variable);
    }

    function deploy(bytes memory creationCode, bytes memory args) internal returns (address) {
        return deploy(creationCode, args, 0);
    }

    function deploy(bytes memory creationCode, bytes memory args, uint256 amount) internal returns (address made) {
        bytes memory initCode = bytes.concat(creationCode, args);
        assembly ("memory-safe") {
            made := create(amount, add(initCode, 32), mload(initCode))
        }
        if (made == address(0)) passOnFailure();
    }

    function call(address to, bytes memory input) internal {
        call(to, input, 0);
    }

    function call(address to, bytes memory input, uint256 amount) internal {
        (bool ok, bytes memory output) = to.call{value: amount}(input);
        if (!ok) passOnFailure();
        result = output;
    }

    /// Calls a view, which takes no transaction.
    function read(address to, bytes memory input) internal {
        (bool ok, bytes memory output) = to.staticcall(input);
        if (!ok) passOnFailure();
        result = output;
    }

    /// Fails as the last call or deployment did, so that forge prints its reason.
    function passOnFailure() private pure {
        assembly ("memory-safe") {
            let data := mload(0x40)
            returndatacopy(data, 0, returndatasize())
            revert(data, returndatasize())
        }
    }

    function announce(string memory deployment, address location) internal view {
        (bool ok,) = CONSOLE.staticcall(abi.encodeWithSignature("log(string,address)", deployment, location));
        require(ok);
    }
}
