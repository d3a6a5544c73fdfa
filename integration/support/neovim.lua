-- What the tests do in Neovim, through its own client. `steps.lua` returns what it has seen.
local published = {}
local publish = vim.lsp.handlers["textDocument/publishDiagnostics"]
vim.lsp.handlers["textDocument/publishDiagnostics"] = function(err, result, ...)
  publish(err, result, ...)
  published[vim.uri_to_bufnr(result.uri)] = result.version
end

function await(what, condition)
  assert(vim.wait(60000, condition, 10), "Waited in vain for " .. what)
end

function client()
  return (vim.lsp.get_clients or vim.lsp.get_active_clients)()[1]
end

-- The next problems of the buffer's newest text, each with the text that Neovim underlines.
function problems()
  local buffer = vim.api.nvim_get_current_buf()
  await("problems", function() return published[buffer] and published[buffer] == vim.lsp.util.buf_versions[buffer] end)
  published[buffer] = nil
  return vim.tbl_map(function(each)
    local under = vim.api.nvim_buf_get_text(0, each.lnum, each.col, each.end_lnum, each.end_col, {})
    return { code = each.code, message = each.message, under = table.concat(under, "\n") }
  end, vim.diagnostic.get(0))
end

function open(name)
  vim.cmd("edit " .. vim.fn.fnameescape(name))
  return problems()
end

-- Puts the cursor on the first `text`.
function go(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\C\\V" .. text, "c") > 0, "There is no " .. text)
end

function type_keys(keys)
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys, true, false, true), "nx", false)
end

function ask(method, extra)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), extra or {})
  local answers = assert(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))
  local _, answer = next(answers)
  assert(not (answer.error or answer.err), vim.inspect(answer))
  return answer.result
end

-- Runs one of Neovim's own commands, until it has changed the buffer.
function edit_by(command)
  local tick = vim.b.changedtick
  command()
  await("an edit", function() return vim.b.changedtick ~= tick end)
end

function format()
  (vim.lsp.buf.format or vim.lsp.buf.formatting)()
end

-- As Neovim counts UTF-16 in its own text.
function text_in(line, from, to)
  local text = vim.fn.getline(line + 1)
  return text:sub(vim.str_byteindex(text, from, true) + 1, vim.str_byteindex(text, to, true))
end

function text_of(range)
  return text_in(range.start.line, range.start.character, range["end"].character)
end

-- Each as `text:type`, with a `$` for an asset.
function colours()
  local types = client().server_capabilities.semanticTokensProvider.legend.tokenTypes
  local data, found, line, from = ask("semanticTokens/full").data, {}, 0, 0
  for index = 1, #data, 5 do
    local down, right, length, kind, asset = unpack(data, index, index + 4)
    line, from = line + down, down > 0 and right or from + right
    table.insert(found, text_in(line, from, from + length) .. ":" .. types[kind + 1] .. (asset == 1 and "$" or ""))
  end
  return table.concat(found, " ")
end

vim.ui.select = function(items, _, choose) choose(items[1], 1) end

local ok, seen = xpcall(dofile, debug.traceback, "steps.lua")
if not ok then
  io.stderr:write(seen)
  vim.cmd("cquit")
end
io.stdout:write(vim.json.encode(seen))
vim.cmd("qall!")
