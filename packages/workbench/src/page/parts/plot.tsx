/** A drawn figure. As an image it can run nothing, whatever a file's names hold. */
export function Plot({ svg, label }: { readonly svg: string; readonly label: string }) {
  return <img class="plot" alt={label} src={`data:image/svg+xml,${encodeURIComponent(svg)}`} />;
}
