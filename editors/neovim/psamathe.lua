local client
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = { "*.flow", "*.scilla", "*.scillib", "*.scilexp" },
  callback = function(event)
    vim.bo.filetype = event.file:match("%.flow$") and "psamathe" or "scilla"
    local start = vim.lsp.start or vim.lsp.start_client -- Neovim 0.7 has only the second.
    if not (client and vim.lsp.get_client_by_id(client)) then
      client = start({ name = "psamathe", cmd = { "psamathe", "lsp", "--stdio" }, root_dir = vim.fn.getcwd() })
    end
    if client then vim.lsp.buf_attach_client(event.buf, client) end
  end,
})
