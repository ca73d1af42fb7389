/** The windows of the frames in `document` that have its origin, however deeply nested. */
export function sameOriginFrames(document: Document): Window[] {
  // Some hosts only stub a document.
  const listed = document.querySelectorAll?.('iframe, frame') ?? [];
  // No selector finds a frame in a shadow tree, but the focus leads to the one that is in use.
  const elements = new Set([...listed, focusedIn(document)]);
  return [...elements].flatMap((element) => {
    // A frame of another origin has none.
    const inner = (element as HTMLIFrameElement | null)?.contentDocument;
    return inner?.defaultView ? [inner.defaultView, ...sameOriginFrames(inner)] : [];
  });
}

const focusedIn = ({ activeElement }: DocumentOrShadowRoot): Element | null =>
  activeElement?.shadowRoot ? focusedIn(activeElement.shadowRoot) : activeElement;
