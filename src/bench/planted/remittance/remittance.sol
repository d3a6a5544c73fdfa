// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

import {pay} from "./pay.sol";

contract Remittance {
    struct Transfer {
        address sender;
        address payee;
        uint256 amount;
    }

    mapping(uint256 => Transfer) transfers;
    uint256 issued;
    uint256 owed;

    event Issued(uint256 ticket, address payee);

    function invariantCovered() external view returns (bool) {
        return address(this).balance >= owed;
    }

    function issue(address payee, uint256 amount) private {
        issued += 1;
        uint256 ticket = uint256(keccak256(abi.encode(msg.sender, issued)));
        transfers[ticket] = Transfer(msg.sender, payee, amount);
        owed += amount;
        emit Issued(ticket, payee);
    }

    function retire(uint256 ticket) private {
        owed -= transfers[ticket].amount;
        transfers[ticket].amount = 0;
    }

    function send(address payee) external payable {
        require(msg.value > 0);
        issue(payee, msg.value);
    }

    function redirect(uint256 ticket, address payee) external {
        uint256 amount = transfers[ticket].amount;
        require(amount > 0 && transfers[ticket].sender == msg.sender);
        issue(payee, amount);
    }

    function collect(uint256 ticket) external {
        uint256 amount = transfers[ticket].amount;
        require(amount > 0 && transfers[ticket].payee == msg.sender);
        retire(ticket);
        pay(msg.sender, amount);
    }
}
