/** A removed image goes on loading, and holds up the visible ones, unless it loses its source. */
export function cancelOnRemoval(image: HTMLImageElement): () => void {
  return () => {
    if (!image.complete) image.removeAttribute('src');
  };
}
