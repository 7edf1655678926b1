import type { ChartView, Pointer } from "./chart-view";

/** A press that moves less than this is a click. */
const DRAG_THRESHOLD = 3;
const PIXELS_PER_LINE = 16;
/** A mouse's notch is much larger than a trackpad's steps, and would zoom too far at once. */
const LARGEST_ZOOM_STEP = 30;
const ZOOM_PER_PIXEL = 0.01;

/** Turns the mouse, trackpad and fingers on the scroll area into moves of the view, until the signal aborts. */
export function listenToGestures(view: ChartView, scroller: HTMLElement, signal: AbortSignal): void {
  const pressed = new Map<number, Pointer>();

  const onWheel = (event: WheelEvent): void => {
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE;
    const [across, down] = [event.deltaX * unit, event.deltaY * unit];
    // Browsers report a trackpad's pinch as Ctrl+wheel.
    if (event.ctrlKey || event.metaKey) {
      const step = Math.max(-LARGEST_ZOOM_STEP, Math.min(LARGEST_ZOOM_STEP, down));
      view.zoom(Math.exp(-step * ZOOM_PER_PIXEL), event);
    } else if (event.shiftKey || Math.abs(across) > Math.abs(down)) view.pan(across || down);
    else return;
    event.preventDefault();
  };

  const onPress = (event: PointerEvent): void => {
    const onScrollbar = event.clientX - scroller.getBoundingClientRect().left >= scroller.clientWidth;
    if (event.button !== 0 || onScrollbar) return;
    pressed.set(event.pointerId, event);
    scroller.setPointerCapture(event.pointerId);
    view.point(event);
  };

  const onMove = (event: PointerEvent): void => {
    const last = pressed.get(event.pointerId);
    if (!last) return view.point(event);
    if (!scroller.hasAttribute("data-dragging") && distance(last, event) < DRAG_THRESHOLD) return;
    scroller.toggleAttribute("data-dragging", true);
    pressed.set(event.pointerId, event);
    view.point(undefined);
    const other = [...pressed.values()].find((pointer) => pointer !== event);
    if (other) return view.zoom(Math.max(1, distance(event, other)) / Math.max(1, distance(last, other)), other);
    view.pan(last.clientX - event.clientX);
    scroller.scrollTop += last.clientY - event.clientY;
  };

  const onRelease = (event: PointerEvent): void => {
    pressed.delete(event.pointerId);
    if (pressed.size === 0) scroller.removeAttribute("data-dragging");
  };

  // A finger leaves as soon as it lifts, and its tooltip should stay.
  const onLeave = (event: PointerEvent): void => {
    if (event.pointerType !== "touch") view.point(undefined);
  };

  scroller.addEventListener("wheel", onWheel, { signal, passive: false });
  scroller.addEventListener("pointerdown", onPress, { signal });
  scroller.addEventListener("pointermove", onMove, { signal });
  scroller.addEventListener("lostpointercapture", onRelease, { signal });
  scroller.addEventListener("pointerleave", onLeave, { signal });
  scroller.addEventListener("blur", () => view.point(undefined), { signal });
}

function distance(a: Pointer, b: Pointer): number {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}
