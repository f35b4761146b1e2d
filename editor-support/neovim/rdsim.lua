-- Makes Neovim 0.7 or later use `rdsim lsp` for .rd files. Copy it into ~/.config/nvim/plugin/.
local client

-- Neovim takes .rd for R's help files, so the file type is set after it has guessed.
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  pattern = "*.rd",
  callback = function(event)
    vim.schedule(function()
      vim.bo[event.buf].filetype = "rdsim"
    end)
  end,
})

vim.api.nvim_create_autocmd("FileType", {
  pattern = "rdsim",
  callback = function(event)
    vim.bo[event.buf].commentstring = "# %s"
    vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
    vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = event.buf })
    vim.keymap.set("n", "gd", vim.lsp.buf.definition, { buffer = event.buf })
    if vim.fn.executable("rdsim") == 0 then
      vim.notify("rdsim is not on the PATH, so models are not checked", vim.log.levels.WARN)
      return
    end
    local config = { name = "rdsim", cmd = { "rdsim", "lsp" } }
    if vim.lsp.start then
      vim.lsp.start(config, { bufnr = event.buf })
    else
      client = client or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client)
    end
  end,
})
