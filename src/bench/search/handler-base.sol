// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

interface Vm {
    function deal(address who, uint256 balance) external;
    function prank(address sender) external;
    function warp(uint256 time) external;
}

Vm constant vm = Vm(address(uint160(uint256(keccak256("hevm cheat code")))));

/// Turns what forge draws into likely senders, arguments, payments and waits.
/// A value that is in range stays as it is, so that forge's dictionary has its effect.
abstract contract HandlerBase {
    uint256 private constant ACTORS = 5;
    uint256 private constant LONGEST_WAIT = 5 * 365 days;

    /// The actors, then the deployments and the zero address.
    address[] internal known;

    function wait(uint256 drawn) external {
        if (drawn > block.timestamp && drawn <= block.timestamp + LONGEST_WAIT) vm.warp(drawn);
        else if (drawn <= LONGEST_WAIT) vm.warp(block.timestamp + drawn);
        else vm.warp(block.timestamp + (drawn % [1 hours, 1 days, 30 days, 365 days][choice(0) % 4]));
    }

    /// Even, as forge's own numbers are not. It depends on this call alone, so shrinking keeps it.
    function choice(uint256 position) private pure returns (uint256) {
        return uint256(keccak256(abi.encode(msg.data, position)));
    }

    function anActor() internal view returns (address) {
        return known[choice(0) % ACTORS];
    }

    function anAddress(uint256 position) internal view returns (address) {
        return known[choice(position) % known.length];
    }

    /// As drawn for half of the calls, and else the size of an id, a count or a payment.
    function aNumber(uint256 drawn, uint256 position) internal pure returns (uint256) {
        uint256 limit = [0, 0, 0, 0, 4, 4, 1000, 10 ether][choice(position) % 8];
        return limit == 0 ? drawn : drawn % limit;
    }

    function someNumbers(uint256[] memory drawn, uint256 position) internal pure returns (uint256[] memory few) {
        few = new uint256[](drawn.length % 5);
        for (uint256 i = 0; i < few.length; i++) few[i] = aNumber(drawn[i], (position << 8) + i);
    }

    function aPayment(uint256 drawn, address payer) internal view returns (uint256) {
        uint256 most = payer.balance < 10 ether ? payer.balance : 10 ether;
        return drawn <= payer.balance ? drawn : drawn % (most + 1);
    }
}
