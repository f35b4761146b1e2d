-- Prints the open model's first error, then a hover and the completions after the number on line 3.
local function ask(method)
  local params = { textDocument = vim.lsp.util.make_text_document_params(0), position = { line = 2, character = 24 } }
  local _, answer = next(vim.lsp.buf_request_sync(0, method, params, 60000))
  return answer.result
end

local fine, problem = pcall(function()
  assert(vim.wait(60000, function()
    return #vim.diagnostic.get(0) > 0
  end, 50), "no diagnostic came")
  local first = vim.diagnostic.get(0)[1]
  local line = vim.api.nvim_buf_get_lines(0, first.lnum, first.lnum + 1, true)[1]
  io.write("error at [", line:sub(first.col + 1, first.end_col), "]: ", first.message, "\n")
  io.write("hover: ", ask("textDocument/hover").contents.value, "\n")
  for _, item in ipairs(ask("textDocument/completion")) do
    io.write("completion: ", item.label, "\n")
  end
end)
if not fine then
  io.write(problem, "\n")
end
vim.cmd(fine and "qall!" or "cquit!")
