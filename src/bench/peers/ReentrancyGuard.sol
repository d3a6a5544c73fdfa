// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// Takes the place of the examples' file of this name.
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
