// SPDX-License-Identifier: MIT
pragma solidity ^0.8.27;

/// What a contract must answer to be sent a token safely.
interface ERC721Receiver {
    function onERC721Received(address operator, address from, uint256 id, bytes calldata data)
        external returns (bytes4);
}

/// A complete ERC-721 collection, with metadata and ERC-165.
contract ERC721 {
    mapping(uint256 => address) private owners;
    mapping(address => uint256) private balances;
    mapping(uint256 => address) private approvals;
    mapping(address => mapping(address => bool)) public isApprovedForAll;
    mapping(uint256 => string) private uris;
    string public name;
    string public symbol;
    address private immutable minter;

    event Transfer(address indexed from, address indexed to, uint256 indexed id);
    event Approval(address indexed owner, address indexed approved, uint256 indexed id);
    event ApprovalForAll(address indexed owner, address indexed operator, bool approved);

    error NotAllowed();
    error ZeroAddress();
    error AlreadyMinted(uint256 id);
    error NoSuchToken(uint256 id);
    error WrongOwner(uint256 id);
    error NotReceived();

    constructor(string memory tokenName, string memory tokenSymbol) {
        name = tokenName;
        symbol = tokenSymbol;
        minter = msg.sender;
    }

    function mint(address to, uint256 id) external {
        require(msg.sender == minter, NotAllowed());
        require(to != address(0), ZeroAddress());
        require(owners[id] == address(0), AlreadyMinted(id));
        owners[id] = to;
        balances[to]++;
        emit Transfer(address(0), to, id);
    }

    function setTokenURI(uint256 id, string calldata uri) external {
        require(msg.sender == minter, NotAllowed());
        uris[id] = uri;
    }

    function transferFrom(address from, address to, uint256 id) public {
        require(to != address(0), ZeroAddress());
        require(ownerOf(id) == from, WrongOwner(id));
        require(
            msg.sender == from || msg.sender == approvals[id] || isApprovedForAll[from][msg.sender],
            NotAllowed()
        );
        delete approvals[id];
        owners[id] = to;
        balances[from]--;
        balances[to]++;
        emit Transfer(from, to, id);
    }

    function safeTransferFrom(address from, address to, uint256 id) external {
        safeTransferFrom(from, to, id, "");
    }

    function safeTransferFrom(address from, address to, uint256 id, bytes memory data) public {
        transferFrom(from, to, id);
        if (to.code.length > 0) {
            bytes4 answer = ERC721Receiver(to).onERC721Received(msg.sender, from, id, data);
            require(answer == ERC721Receiver.onERC721Received.selector, NotReceived());
        }
    }

    function approve(address to, uint256 id) external {
        address owner = ownerOf(id);
        require(msg.sender == owner || isApprovedForAll[owner][msg.sender], NotAllowed());
        approvals[id] = to;
        emit Approval(owner, to, id);
    }

    function setApprovalForAll(address operator, bool approved) external {
        require(operator != address(0), ZeroAddress());
        isApprovedForAll[msg.sender][operator] = approved;
        emit ApprovalForAll(msg.sender, operator, approved);
    }

    function balanceOf(address owner) external view returns (uint256) {
        require(owner != address(0), ZeroAddress());
        return balances[owner];
    }

    function getApproved(uint256 id) external view returns (address) {
        ownerOf(id);
        return approvals[id];
    }

    function tokenURI(uint256 id) external view returns (string memory) {
        ownerOf(id);
        return uris[id];
    }

    function ownerOf(uint256 id) public view returns (address owner) {
        owner = owners[id];
        require(owner != address(0), NoSuchToken(id));
    }

    /// ERC-165, ERC-721 and ERC-721's metadata.
    function supportsInterface(bytes4 id) external pure returns (bool) {
        return id == 0x01ffc9a7 || id == 0x80ac58cd || id == 0x5b5e139f;
    }
}
