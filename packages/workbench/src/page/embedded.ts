/** The JSON that the page carries in one of its elements, if any. */
export function embedded<Value>(id: string): Value | undefined {
  const text = document.getElementById(id)?.textContent;
  return text ? JSON.parse(text) : undefined;
}
