// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// Forge answers calls to this address itself.
Vm constant vm = Vm(0x7109709ECfa91a80626fF3989D68f67F5b1DD12D);

/// Those of Foundry's cheatcodes that this project uses, so that it needs no forge-std.
interface Vm {
    struct Log {
        bytes32[] topics;
        bytes data;
        address emitter;
    }

    /// The first fields of an entry in the record of calls and creations.
    struct AccountAccess {
        uint256[2] chainInfo;
        uint8 kind;
        address account;
        address accessor;
        bool initialized;
        uint256 oldBalance;
        uint256 newBalance;
        bytes deployedCode;
        uint256 value;
        bytes data;
        bool reverted;
    }

    function chainId(uint256 id) external;
    function roll(uint256 number) external;
    function warp(uint256 timestamp) external;
    function prevrandao(bytes32 value) external;
    function setBlockhash(uint256 number, bytes32 hash) external;
    function getBlockNumber() external view returns (uint256);
    function getBlockTimestamp() external view returns (uint256);

    function deal(address account, uint256 balance) external;
    function label(address account, string calldata name) external;
    function prank(address sender, address origin) external;
    function getNonce(address account) external view returns (uint64);
    function setNonceUnsafe(address account, uint64 nonce) external;
    function sign(uint256 key, bytes32 digest) external pure returns (uint8 v, bytes32 r, bytes32 s);

    function getCode(string calldata artifact) external view returns (bytes memory);
    function snapshotState() external returns (uint256);
    function revertToStateAndDelete(uint256 snapshot) external returns (bool);
    function recordLogs() external;
    function getRecordedLogs() external returns (Log[] memory);
    function startStateDiffRecording() external;
    function stopAndReturnStateDiff() external returns (AccountAccess[] memory);

    function startBroadcast() external;
    function stopBroadcast() external;
    function envAddress(string calldata name) external view returns (address);
    function envOr(string calldata name, address fallbackValue) external view returns (address);

    function toString(uint256 value) external pure returns (string memory);
    function toString(bytes calldata value) external pure returns (string memory);
    function assertEq(uint256 left, uint256 right, string calldata message) external pure;
    function assertEq(int256 left, int256 right, string calldata message) external pure;
    function assertEq(bool left, bool right, string calldata message) external pure;
    function assertEq(address left, address right, string calldata message) external pure;
    function assertEq(bytes32 left, bytes32 right, string calldata message) external pure;
    function assertEq(string calldata left, string calldata right, string calldata message) external pure;
    function assertEq(bytes calldata left, bytes calldata right, string calldata message) external pure;
}

/// The signature of a digest as it is, in 65 bytes.
function signature(uint256 key, bytes32 digest) pure returns (bytes memory) {
    (uint8 v, bytes32 r, bytes32 s) = vm.sign(key, digest);
    return abi.encodePacked(r, s, v);
}

/// Starts to watch for contracts that other contracts create.
function watchCreations() {
    vm.startStateDiffRecording();
}

/// The contracts that have been created since then, in order, without those that were undone.
function creations() returns (address[] memory found) {
    uint8 creation = 4;
    Vm.AccountAccess[] memory accesses = vm.stopAndReturnStateDiff();
    found = new address[](accesses.length);
    uint256 count;
    for (uint256 i; i < accesses.length; i++) {
        if (accesses[i].kind == creation && !accesses[i].reverted) found[count++] = accesses[i].account;
    }
    assembly ("memory-safe") {
        mstore(found, count)
    }
}
