// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// Takes the place of the examples' file of this name.
import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
