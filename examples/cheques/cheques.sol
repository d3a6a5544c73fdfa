// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// The owner signs cheques away from the chain.
/// Whoever a cheque names can cash it, once.
contract ChequeBook {
    enum Status { Valid, Cashed, Stopped }

    /// Anyone can turn a signature into a second one, whose `s` is higher than this.
    uint256 private constant HIGHEST_S =
        0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0;

    address private immutable owner;
    mapping(uint256 => Status) public status;

    constructor() payable {
        owner = msg.sender;
    }

    /// What the owner signs. It names this contract and this chain,
    /// so it is worth nothing elsewhere.
    function digest(uint256 id, address payee, uint256 amount) public view returns (bytes32) {
        return keccak256(abi.encodePacked(address(this), block.chainid, id, payee, amount));
    }

    function cash(uint256 id, uint256 amount, bytes calldata signature) external {
        require(status[id] == Status.Valid, "Not valid");
        require(signer(digest(id, msg.sender, amount), signature) == owner, "Not signed");
        status[id] = Status.Cashed;
        (bool sent, ) = msg.sender.call{value: amount}("");
        require(sent, "Payment failed");
    }

    function stop(uint256 id) external {
        require(msg.sender == owner, "Not the owner");
        require(status[id] == Status.Valid, "Not valid");
        status[id] = Status.Stopped;
    }

    function signer(bytes32 signed, bytes calldata signature) private pure returns (address) {
        require(signature.length == 65, "Wrong length");
        (bytes32 r, bytes32 s) = abi.decode(signature, (bytes32, bytes32));
        require(uint256(s) <= HIGHEST_S, "High s");
        // A malformed signature gives the zero address, which is never the owner.
        return ecrecover(signed, uint8(signature[64]), r, s);
    }
}
