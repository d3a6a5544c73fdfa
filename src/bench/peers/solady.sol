// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "solady/src/tokens/ERC20.sol";
import {ERC721} from "solady/src/tokens/ERC721.sol";

contract Fungible is ERC20 {
    string private tokenName;
    string private tokenSymbol;

    constructor(string memory name_, string memory symbol_, uint256 supply) {
        (tokenName, tokenSymbol) = (name_, symbol_);
        _mint(msg.sender, supply);
    }

    function name() public view override returns (string memory) {
        return tokenName;
    }

    function symbol() public view override returns (string memory) {
        return tokenSymbol;
    }
}

contract Collection is ERC721 {
    string private tokenName;
    string private tokenSymbol;
    address private minter;

    error NotMinter();

    constructor(string memory name_, string memory symbol_) {
        (tokenName, tokenSymbol, minter) = (name_, symbol_, msg.sender);
    }

    function mint(address to, uint256 id) external {
        if (msg.sender != minter) revert NotMinter();
        _mint(to, id);
    }

    function name() public view override returns (string memory) {
        return tokenName;
    }

    function symbol() public view override returns (string memory) {
        return tokenSymbol;
    }

    function tokenURI(uint256) public pure override returns (string memory) {
        return "";
    }
}
