// SPDX-License-Identifier: MIT
pragma solidity ^0.8.20;

contract Jar {
    receive() external payable {
        require(msg.value > 0, "nothing came");
    }

    fallback(bytes calldata data) external returns (bytes memory) {
        return bytes.concat(data, data);
    }
}
