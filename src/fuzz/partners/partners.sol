// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// The partners of partners.flow again, with what only Solidity can do to a caller: short and long
// answers, payments with no gas, forced ether, and calls back from inside another's transfer.

/// The holder tells of a `poke` that gets through, and `Unlocked` of a view that does.
abstract contract Meddler {
    event Unlocked();
    uint256 internal mode;

    function behave(uint256 how) external {
        mode = how;
    }

    function attempt(address to, bytes memory data) internal returns (bool succeeded) {
        (succeeded, ) = to.call(data);
    }

    function pry(address holder) internal {
        if (holder.code.length == 0) return;
        attempt(holder, abi.encodeWithSignature("poke()"));
        attempt(holder, abi.encodeWithSignature("peek()"));
        if (attempt(holder, abi.encodeWithSignature("shut()"))) emit Unlocked();
    }
}

contract HostileCoin is Meddler {
    mapping(address => uint256) private held;
    mapping(address => mapping(address => uint256)) private allowed;
    mapping(address => uint256) private allowedInAll;

    constructor(address[] memory holders) payable {
        for (uint256 i = 0; i < holders.length; ++i) held[holders[i]] = 30;
    }

    receive() external payable {
        held[msg.sender] += msg.value;
    }

    function deposit() external payable {
        held[msg.sender] += msg.value;
    }

    function withdraw(uint256 n) external {
        held[msg.sender] -= n;
        (bool paid, ) = msg.sender.call{value: n, gas: 0}("");
        require(paid, "not paid");
    }

    function mint(address to, uint256 n) external {
        held[to] += n;
    }

    function burn(uint256 n) external {
        held[msg.sender] -= n;
    }

    function approve(address spender, uint256 n) public {
        if (mode == 7) pry(msg.sender);
        allow(msg.sender, spender, n);
        answer(true);
    }

    function increaseAllowance(address spender, uint256 n) external {
        approve(spender, allowed[msg.sender][spender] + n);
    }

    function transfer(address to, uint256 n) external {
        answer(move(msg.sender, to, n));
    }

    function transferFrom(address owner, address to, uint256 n) external {
        if (owner.code.length > 0) allow(owner, msg.sender, allowed[owner][msg.sender] - n);
        answer(move(owner, to, n));
    }

    function balanceOf(address who) external view returns (uint256) {
        return held[who];
    }

    function books(address who) external view returns (uint256[] memory lines) {
        lines = new uint256[](2);
        (lines[0], lines[1]) = (held[who], allowedInAll[who]);
    }

    function allow(address owner, address spender, uint256 n) private {
        allowedInAll[owner] = allowedInAll[owner] - allowed[owner][spender] + n;
        allowed[owner][spender] = n;
    }

    function move(address owner, address to, uint256 n) private returns (bool) {
        if (mode == 3) return false;
        require(mode != 4 || n > 0, "nothing to move");
        if (mode == 5) pry(msg.sender);
        held[owner] -= mode == 2 ? n + 1 : n;
        held[to] += mode == 1 && n > 0 ? n - 1 : mode == 12 ? n + 1 : n;
        if (mode == 5) pry(msg.sender);
        if (mode == 8) {
            (bool paid, ) = msg.sender.call{value: 1}("");
            return paid || true;
        }
        return mode != 6;
    }

    /// Nothing, half a word, two words, or the one word that the standard has.
    function answer(bool word) private view {
        uint256 size = mode == 9 ? 0 : mode == 10 ? 16 : mode == 11 ? 64 : 32;
        assembly {
            mstore(0, word)
            return(0, size)
        }
    }
}

contract HostileDeeds is Meddler {
    address[] private owners;
    mapping(uint256 => address) private approved;
    mapping(address => uint256) private operators;

    constructor() {
        for (uint256 id = 0; id < 6; ++id) owners.push(msg.sender);
    }

    function supportsInterface(bytes4 id) external pure returns (bool) {
        return id == 0x80ac58cd;
    }

    function burn(uint256 id) public {
        require(owners[id] == msg.sender, "not theirs");
        delete owners[id];
        delete approved[id];
    }

    function trade(uint256 id) public {
        burn(id);
        owners.push(msg.sender);
    }

    function merge(uint256 id, uint256 other) external {
        burn(id);
        trade(other);
    }

    function approve(address to, uint256 id) external {
        require(owners[id] == msg.sender, "not theirs");
        approved[id] = to;
    }

    function setApprovalForAll(address, bool) external {
        operators[msg.sender] = 1;
    }

    function transferFrom(address owner, address to, uint256 id) public {
        if (mode == 1 || (mode == 3 && owners[id] == to)) return;
        require(owners[id] == owner && owner != address(0) && to != address(0), "not theirs");
        require(owner.code.length == 0 || msg.sender == owner || msg.sender == approved[id], "not allowed");
        owners[id] = to;
        delete approved[id];
        if (mode == 2) pry(msg.sender);
    }

    function safeTransferFrom(address owner, address to, uint256 id) external {
        transferFrom(owner, to, id);
        if (to.code.length == 0) return;
        bytes memory data = abi.encodeWithSelector(0x150b7a02, msg.sender, owner, id, "");
        require(attempt(to, data), "no receiver");
    }

    function ownerOf(uint256 id) external view returns (address owner) {
        owner = owners[id];
        require(owner != address(0) || mode == 4, "no such id");
    }

    function balanceOf(address who) public view returns (uint256 count) {
        for (uint256 id = 0; id < owners.length; ++id) if (owners[id] == who) ++count;
    }

    function books(address who) external view returns (uint256[] memory lines) {
        uint256 count = balanceOf(who);
        lines = new uint256[](2 + count);
        (lines[0], lines[1]) = (count, operators[who]);
        for (uint256 id = 0; id < owners.length; ++id) {
            if (owners[id] != who) continue;
            if (approved[id] != address(0)) lines[1] = 1;
            lines[1 + count--] = id;
        }
    }
}

contract Bomb {
    constructor(address payable target) payable {
        selfdestruct(target);
    }
}

contract HostileTaker is Meddler {
    event Forced();
    address private coin;

    constructor(address token) payable {
        coin = token;
    }

    receive() external payable {
        require(mode != 1, "no thanks");
        if (mode == 3) attemptToPay();
        if (mode == 4) give(coin, 1);
        meddle();
    }

    function keep() external payable {
        meddle();
    }

    function tell(uint256 n) external payable returns (uint256) {
        return n + msg.value;
    }

    function bounce(uint256 n) public payable {
        meddle();
        (bool paid, ) = msg.sender.call{value: n, gas: mode == 6 ? 0 : gasleft()}("");
        require(paid, "not paid");
    }

    function callBack() external payable {
        pry(msg.sender);
        attemptToPay();
    }

    function idle() external {}

    function take(address token, uint256 n) public {
        meddle();
        uint256 taken = mode == 6 ? n / 2 : n;
        bytes memory data = abi.encodeWithSignature("transferFrom(address,address,uint256)", msg.sender, this, taken);
        require(attempt(token, data), "not taken");
        // It tries to take as much again, and to send back what it has got.
        if (mode == 7) attempt(token, data);
        if (mode == 3) attempt(token, abi.encodeWithSignature("transfer(address,uint256)", msg.sender, n));
        if (mode == 3) giveBack(token, msg.sender, n);
    }

    function give(address token, uint256 n) public {
        require(attempt(token, abi.encodeWithSignature("mint(address,uint256)", msg.sender, n)), "not given");
    }

    function swap(address token, uint256 n, address other, uint256 back) external {
        take(token, n);
        give(other, back);
    }

    function sell(address token, uint256 n) external {
        take(token, n);
        bounce(1);
    }

    function onERC721Received(address, address owner, uint256 id, bytes calldata) external returns (bytes4) {
        if (mode == 2) pry(owner);
        if (mode == 3) giveBack(msg.sender, owner, id);
        return 0x150b7a02;
    }

    function giveBack(address token, address to, uint256 id) private {
        attempt(token, abi.encodeWithSignature("transferFrom(address,address,uint256)", this, to, id));
    }

    function attemptToPay() private returns (bool paid) {
        (paid, ) = msg.sender.call{value: 1}("");
    }

    function meddle() private {
        if (mode == 2) pry(msg.sender);
        if (mode != 5) return;
        new Bomb{value: 1}(payable(msg.sender));
        emit Forced();
    }
}
