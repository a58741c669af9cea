// @ts-check
// Runs one `jsc-lite lsp` for each folder of the workspace.

const path = require('node:path');
const vscode = require('vscode');
const {LanguageClient} = require('vscode-languageclient/node');

const LANGUAGES = ['javascript', 'javascriptreact', 'typescript', 'vue', 'svelte', 'html'];
const BUNDLED = path.join(__dirname, 'bin', process.platform === 'win32' ? 'jsc-lite.exe' : 'jsc-lite');

/** @type {LanguageClient[]} */
let clients = [];
/** @type {Promise<void>} Restarts wait for each other. */
let pending = Promise.resolve();

/**
 * @param {vscode.WorkspaceFolder | undefined} folder None in a window that has only files.
 * @returns {LanguageClient}
 */
function clientFor(folder) {
  const settings = vscode.workspace.getConfiguration('jsc-lite', folder);
  const cwd = folder?.uri.fsPath;
  const named = settings.get('path', '');
  const isPath = path.basename(named) !== named;
  const command = isPath ? path.resolve(cwd ?? '', named) : named || BUNDLED;
  const pattern = folder && {baseUri: folder.uri.toString(), pattern: '**/*'};
  return new LanguageClient(
    'jsc-lite',
    'jsc-lite',
    {command, args: ['lsp', ...settings.get('flags', [])], options: {cwd}},
    {
      workspaceFolder: folder,
      documentSelector: LANGUAGES.map((language) => ({scheme: 'file', language, pattern})),
    },
  );
}

/** @returns {Promise<void>} */
async function stop() {
  await Promise.allSettled(clients.splice(0).map((client) => client.dispose()));
}

/** @returns {Promise<void>} */
function restart() {
  pending = pending.then(async () => {
    await stop();
    clients = (vscode.workspace.workspaceFolders ?? [undefined]).map(clientFor);
    // A client that cannot start says so itself.
    await Promise.allSettled(clients.map((client) => client.start()));
  });
  return pending;
}

/**
 * @param {vscode.ExtensionContext} context
 * @returns {Promise<void>}
 */
exports.activate = (context) => {
  context.subscriptions.push(
    vscode.commands.registerCommand('jsc-lite.restart', restart),
    vscode.workspace.onDidChangeWorkspaceFolders(restart),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('jsc-lite')) restart();
    }),
  );
  return restart();
};

/** @returns {Promise<void>} */
exports.deactivate = () => pending.then(stop);
