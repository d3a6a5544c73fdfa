// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Vm, vm} from "./Vm.sol";

/// The playground's chain, and the words in which a scenario is written.
/// It needs `isolate = true`, which makes each call from a test a transaction of its own.
abstract contract Steps {
    /* ACCOUNTS */

    uint256 private constant START_TIME = /* START_TIME */;
    uint256 private constant GAS_CAP = /* GAS_CAP */;
    uint256 private constant BASE_GAS = 21_000;
    /// What the EVM adds to the gas of a call that sends ether.
    uint256 private constant STIPEND = 2_300;

    /// What the step returned, or reverted with.
    bytes internal result;
    /// The contracts that the step created, if it watched for them.
    address[] internal created;

    string private title;
    bool private succeeded;
    /// Each event of the step, with its topics in one string of bytes.
    bytes[] private eventTopics;
    bytes[] private eventData;
    /// Expected events come in order, so the next is looked for from here on.
    uint256 private nextEvent;

    function setUp() public {
        vm.chainId(/* CHAIN_ID */);
        vm.roll(0);
        vm.warp(START_TIME);
        vm.prevrandao(keccak256(abi.encode(hashOfBlock(0))));
        /* FUNDING */
    }

    // Steps

    /// Starts a step. A failure names it by this title.
    function step(string memory stepTitle) internal {
        title = string.concat("Step ", stepTitle);
        succeeded = true;
        delete result;
        delete eventTopics;
        delete eventData;
        nextEvent = 0;
    }

    function deploy(address from, string memory artifact, bytes memory args) internal returns (address) {
        return deploy(from, artifact, args, 0, GAS_CAP);
    }

    function deploy(address from, string memory artifact, bytes memory args, uint256 amount)
        internal
        returns (address)
    {
        return deploy(from, artifact, args, amount, GAS_CAP);
    }

    function deploy(address from, string memory artifact, bytes memory args, uint256 amount, uint256 gasLimit)
        internal
        returns (address)
    {
        if (!startTransaction(from, amount)) return address(0);
        uint64 nonce = vm.getNonce(from);
        bytes memory initCode = bytes.concat(vm.getCode(artifact), args);
        uint256 spent = BASE_GAS + calldataGas(initCode);
        bytes memory request =
            abi.encodeCall(this.createFor, (from, initCode, amount, gasLimit > spent ? gasLimit - spent : 0));
        vm.recordLogs();
        (bool ok, bytes memory output) = address(this).call{gas: 2 * (gasLimit + spent)}(request);
        finish(ok, ok ? bytes("") : output, vm.getRecordedLogs());
        vm.setNonceUnsafe(from, nonce + 1);
        return ok ? abi.decode(output, (address)) : address(0);
    }

    /// `create` takes no gas limit, so it stands in a call, which does.
    function createFor(address from, bytes memory initCode, uint256 amount, uint256 gasLimit)
        external
        returns (address made)
    {
        vm.prank(from, from);
        assembly ("memory-safe") {
            let gasBefore := gas()
            made := create(amount, add(initCode, 32), mload(initCode))
            if gt(sub(gasBefore, gas()), gasLimit) { revert(0, 0) }
            if iszero(made) {
                returndatacopy(mload(0x40), 0, returndatasize())
                revert(mload(0x40), returndatasize())
            }
        }
    }

    /// A transaction that calls a function.
    function call(address from, address to, bytes memory input) internal {
        call(from, to, input, 0, GAS_CAP);
    }

    function call(address from, address to, bytes memory input, uint256 amount) internal {
        call(from, to, input, amount, GAS_CAP);
    }

    function call(address from, address to, bytes memory input, uint256 amount, uint256 gasLimit) internal {
        if (startTransaction(from, amount) && isContract(to)) transact(from, to, input, amount, gasLimit);
    }

    /// A payment or raw calldata, to any address.
    function send(address from, address to, bytes memory input) internal {
        send(from, to, input, 0, GAS_CAP);
    }

    function send(address from, address to, bytes memory input, uint256 amount) internal {
        send(from, to, input, amount, GAS_CAP);
    }

    function send(address from, address to, bytes memory input, uint256 amount, uint256 gasLimit) internal {
        if (startTransaction(from, amount)) transact(from, to, input, amount, gasLimit);
    }

    /// Calls a view. That adds no block, and nothing of it is kept.
    function read(address from, address to, bytes memory input) internal {
        read(from, to, input, 0, GAS_CAP);
    }

    function read(address from, address to, bytes memory input, uint256 amount) internal {
        read(from, to, input, amount, GAS_CAP);
    }

    function read(address from, address to, bytes memory input, uint256 amount, uint256 gasLimit) internal {
        if (!canPay(from, amount) || !isContract(to)) return;
        uint256 snapshot = vm.snapshotState();
        (bool ok, bytes memory output) = callAs(from, to, input, amount, gasLimit);
        Vm.Log[] memory logs = vm.getRecordedLogs();
        vm.revertToStateAndDelete(snapshot);
        finish(ok, output, logs);
    }

    function wait(uint256 duration) internal {
        vm.warp(vm.getBlockTimestamp() + duration);
    }

    // Expectations

    function fail(string memory reason) internal view {
        check(false, reason);
    }

    function expectSuccess() internal view {
        if (!succeeded) fail(string.concat("expected it to succeed, but it failed with ", describeResult()));
    }

    function expectFailure() internal view {
        check(!succeeded, "expected it to fail, but it succeeded");
    }

    /// It reverts with just this data.
    function expectFailure(bytes memory revertData) internal view {
        expectFailure();
        // When it prints traces, forge puts words of its own into such a revert.
        if (revertData.length == 0 && holds(result, "call to non-contract address")) return;
        vm.assertEq(result, revertData, string.concat(title, ": it failed with another error"));
    }

    /// It reverts with this error, whatever the arguments.
    function expectError(string memory errorSignature) internal view {
        expectFailure();
        if (bytes4(result) == bytes4(keccak256(bytes(errorSignature)))) return;
        fail(string.concat("expected the error ", errorSignature, ", but it failed with ", describeResult()));
    }

    /// It reverts with a reason, as `require` gives one, of which this is a part.
    function expectReason(string memory part) internal view {
        expectFailure();
        if (hasReason() && holds(bytes(reasonGiven()), bytes(part))) return;
        fail(string.concat("expected its message to hold '", part, "', but it failed with ", describeResult()));
    }

    /// The step emits this event, with any arguments, after those that were expected before.
    function expectEvent(string memory eventSignature) internal {
        while (nextEvent < eventTopics.length) {
            if (bytes32(eventTopics[nextEvent++]) == keccak256(bytes(eventSignature))) return;
        }
        fail(string.concat("expected the event ", eventSignature, " here"));
    }

    /// The same, with these arguments: first those that are indexed, then the others.
    function expectEvent(string memory eventSignature, bytes memory indexedArgs, bytes memory otherArgs) internal {
        if (findEvent(bytes.concat(keccak256(bytes(eventSignature)), indexedArgs), otherArgs)) return;
        fail(string.concat("expected the event ", eventSignature, " here, with the step's arguments for it"));
    }

    /// The same, for a log whose first topic is no signature.
    function expectLog(bytes memory allTopics, bytes memory logData) internal {
        check(findEvent(allTopics, logData), "expected an anonymous event here");
    }

    function countEvents(string memory eventSignature) internal view returns (uint256 total) {
        for (uint256 i; i < eventTopics.length; i++) {
            if (bytes32(eventTopics[i]) == keccak256(bytes(eventSignature))) total++;
        }
    }

    /// Forge also records the events of a call that was undone. This strikes out the one at that position.
    function ignoreUndoneEvent(uint256 position) internal {
        if (position >= eventTopics.length) return;
        eventTopics[position] = "undone";
    }

    function check(bool condition, string memory reason) internal view {
        if (!condition) revert(string.concat(title, ": ", reason));
    }

    function assertEq(uint256 actual, uint256 expected) internal view {
        vm.assertEq(actual, expected, title);
    }

    function assertEq(int256 actual, int256 expected) internal view {
        vm.assertEq(actual, expected, title);
    }

    function assertEq(bool actual, bool expected) internal view {
        vm.assertEq(actual, expected, title);
    }

    function assertEq(address actual, address expected) internal view {
        vm.assertEq(actual, expected, title);
    }

    function assertEq(bytes32 actual, bytes32 expected) internal view {
        vm.assertEq(actual, expected, title);
    }

    function assertEq(string memory actual, string memory expected) internal view {
        vm.assertEq(actual, expected, title);
    }

    function assertEq(bytes memory actual, bytes memory expected) internal view {
        vm.assertEq(actual, expected, title);
    }

    // The chain

    /// Each transaction has a block of its own, one second after the last.
    function startTransaction(address from, uint256 amount) private returns (bool) {
        if (!canPay(from, amount)) return false;
        uint256 last = vm.getBlockNumber();
        vm.roll(last + 1);
        vm.setBlockhash(last, hashOfBlock(last));
        vm.prevrandao(keccak256(abi.encode(hashOfBlock(last + 1))));
        wait(1);
        return true;
    }

    function transact(address from, address to, bytes memory input, uint256 amount, uint256 gasLimit) private {
        uint64 nonce = vm.getNonce(from);
        (bool ok, bytes memory output) = callAs(from, to, input, amount, gasLimit);
        finish(ok, output, vm.getRecordedLogs());
        vm.setNonceUnsafe(from, nonce + 1);
    }

    function callAs(address from, address to, bytes memory input, uint256 amount, uint256 gasLimit)
        private
        returns (bool, bytes memory)
    {
        vm.recordLogs();
        if (gasLimit < BASE_GAS) return (false, "");
        // Forge adds a transaction's base cost to the gas of the call.
        uint256 added = BASE_GAS + (amount > 0 ? STIPEND : 0);
        vm.prank(from, from);
        return to.call{value: amount, gas: gasLimit > added ? gasLimit - added : 0}(input);
    }

    function finish(bool ok, bytes memory output, Vm.Log[] memory logs) private {
        succeeded = ok;
        result = output;
        for (uint256 i; ok && i < logs.length; i++) {
            eventTopics.push(abi.encodePacked(logs[i].topics));
            eventData.push(logs[i].data);
        }
    }

    function canPay(address from, uint256 amount) private returns (bool) {
        return succeeded = from.balance >= amount;
    }

    function isContract(address to) private returns (bool) {
        return succeeded = to.code.length > 0;
    }

    function calldataGas(bytes memory input) private pure returns (uint256 total) {
        for (uint256 i; i < input.length; i++) {
            total += input[i] == 0 ? 4 : 16;
        }
    }

    function hashOfBlock(uint256 height) private pure returns (bytes32) {
        return keccak256(abi.encodePacked("block ", vm.toString(height)));
    }

    // Reading what came back

    function findEvent(bytes memory allTopics, bytes memory logData) private returns (bool) {
        while (nextEvent < eventTopics.length) {
            uint256 i = nextEvent++;
            if (keccak256(eventTopics[i]) != keccak256(allTopics)) continue;
            if (keccak256(eventData[i]) == keccak256(logData)) return true;
        }
        return false;
    }

    function hasReason() private view returns (bool) {
        return bytes4(result) == bytes4(keccak256("Error(string)"));
    }

    function reasonGiven() private view returns (string memory) {
        bytes memory encoded = new bytes(result.length - 4);
        for (uint256 i; i < encoded.length; i++) {
            encoded[i] = result[i + 4];
        }
        return abi.decode(encoded, (string));
    }

    function describeResult() private view returns (string memory) {
        if (result.length == 0) return "no data";
        return hasReason() ? string.concat("'", reasonGiven(), "'") : vm.toString(result);
    }

    function holds(bytes memory whole, bytes memory part) private pure returns (bool) {
        for (uint256 start; start + part.length <= whole.length; start++) {
            uint256 i;
            while (i < part.length && whole[start + i] == part[i]) i++;
            if (i == part.length) return true;
        }
        return false;
    }
}
