/** How long the browser has to start a download, in milliseconds. */
const GRACE = 60_000;

export function save(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(URL.revokeObjectURL, GRACE, href);
}
