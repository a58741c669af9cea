-- What a user would do, through Neovim's own client. It runs in the project of mod.rs.

local PATIENCE_MS = 30000

---@param step string
---@param is_done fun(): any
local function await(step, is_done)
  assert(vim.wait(PATIENCE_MS, function() return is_done() and true or false end, 10), 'timed out: ' .. step)
  io.stdout:write('ok: ' .. step .. '\n')
end

---@param code string
---@return table?
local function finding(code)
  return vim.tbl_filter(function(it) return it.code == code end, vim.diagnostic.get(0))[1]
end

---@return string
local function floating_text()
  local lines = {}
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      vim.list_extend(lines, vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false))
    end
  end
  return table.concat(lines, '\n')
end

local function session()
  vim.cmd('set hidden')
  vim.cmd('edit ' .. vim.fn.fnameescape('main é.js'))
  local main = vim.api.nvim_get_current_buf()
  local config = { name = 'jsc-lite', cmd = { os.getenv('JSC_LITE'), 'lsp' }, root_dir = vim.fn.getcwd() }
  vim.lsp.buf_attach_client(main, (vim.lsp.start or vim.lsp.start_client)(config))

  await('a key finding', function() return finding('JSC_NON_STRINGIFIABLE_OBJECT_KEY') end)
  local key = finding('JSC_NON_STRINGIFIABLE_OBJECT_KEY')
  local underlined = vim.fn.getline(key.lnum + 1):sub(key.col + 1, key.end_col)
  assert(underlined == '!Layer', 'it underlines ' .. underlined)

  vim.api.nvim_win_set_cursor(0, { key.lnum + 1, key.col + 1 })
  vim.lsp.buf.hover()
  await('hover', function() return floating_text():find('class Layer.*One sheet of a map') end)

  vim.lsp.buf.definition()
  await('go to definition', function()
    return vim.fn.expand('%:t') == 'layer.js' and vim.fn.expand('<cword>') == 'Layer'
  end)

  vim.api.nvim_set_current_buf(main)
  local semicolon = assert(finding('JSC_MISSING_SEMICOLON'))
  vim.api.nvim_win_set_cursor(0, { semicolon.lnum + 1, semicolon.col })
  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.lsp.buf.code_action()
  await('a fix', function()
    return vim.fn.getline(4) == 'export const opacity = {};' and not finding('JSC_MISSING_SEMICOLON')
  end)

  vim.cmd('3substitute/Object/Map/')
  await('an unsaved edit', function() return #vim.diagnostic.get(0) == 0 end)
end

local passed, failure = pcall(session)
if not passed then
  io.stderr:write(failure .. '\n')
end
vim.cmd(passed and 'qall!' or 'cquit')
