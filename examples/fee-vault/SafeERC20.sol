// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

interface IERC20 {
    function balanceOf(address owner) external view returns (uint256);
    function transfer(address to, uint256 amount) external returns (bool);
    function transferFrom(address from, address to, uint256 amount) external returns (bool);
    function approve(address spender, uint256 amount) external returns (bool);
}

/// Stands in for OpenZeppelin's library of this name.
/// Some tokens refuse by returning false,
/// and some return nothing when all is well.
library SafeERC20 {
    error TokenRefused(IERC20 token);

    function safeTransfer(IERC20 token, address to, uint256 amount) internal {
        insist(token, abi.encodeCall(token.transfer, (to, amount)));
    }

    function safeTransferFrom(IERC20 token, address from, address to, uint256 amount) internal {
        insist(token, abi.encodeCall(token.transferFrom, (from, to, amount)));
    }

    /// Some tokens change an allowance only from or to 0.
    function forceApprove(IERC20 token, address spender, uint256 amount) internal {
        bytes memory request = abi.encodeCall(token.approve, (spender, amount));
        if (agrees(token, request)) return;
        insist(token, abi.encodeCall(token.approve, (spender, 0)));
        insist(token, request);
    }

    function insist(IERC20 token, bytes memory request) private {
        require(agrees(token, request), TokenRefused(token));
    }

    function agrees(IERC20 token, bytes memory request) private returns (bool) {
        (bool succeeded, bytes memory answer) = address(token).call(request);
        if (!succeeded) return false;
        return answer.length == 0 ? address(token).code.length > 0 : abi.decode(answer, (bool));
    }
}
