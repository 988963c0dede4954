import { spawn } from 'node:child_process';

/** The program that shows an address: the one that BROWSER names, or the desktop's, if there is a desktop. */
function opener(): string | undefined {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY, SSH_CONNECTION } = process.env;
  if (BROWSER) return BROWSER;
  if (process.platform === 'win32') return SSH_CONNECTION ? undefined : 'explorer';
  if (process.platform === 'darwin') return SSH_CONNECTION ? undefined : 'open';
  return DISPLAY || WAYLAND_DISPLAY ? 'xdg-open' : undefined;
}

/** Shows an address in the user's browser. A failure is no error, since the address is printed too. */
export function showInBrowser(url: string): void {
  const program = opener();
  if (program)
    spawn(program, [url], { detached: true, stdio: 'ignore' })
      .on('error', () => {})
      .unref();
}
