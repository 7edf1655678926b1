// The chart's moving parts, outside React: a pan or a zoom redraws the canvas and renders no component. Changes only
// ask for a frame, so many of them cost one drawing, and an idle chart costs nothing.
import { createStore } from "zustand";
import type { Timeline } from "../../core/views/timeline";
import { useTheme } from "../state/theme";
import { drawChart } from "./draw-chart";
import { layOutLanes, RULER_HEIGHT, type LaneBox } from "./lane-layout";
import { Palette } from "./palette";
import { TimeScale } from "./time-scale";
import { barAt, type Hit } from "./visible-bars";

/** In the window's coordinates. */
export interface Pointer {
  readonly clientX: number;
  readonly clientY: number;
}

export interface Hover extends Hit {
  /** The one that `bar` belongs to. */
  readonly timeline: Timeline;
  /** What the tooltip points at, in the window's coordinates. */
  readonly anchor: DOMRect;
}

/** What the components round the canvas show. */
export interface ChartState {
  readonly boxes: readonly LaneBox[];
  readonly magnification: number;
  readonly hover?: Hover;
}

interface Elements {
  readonly canvas: HTMLCanvasElement;
  readonly scroller: HTMLElement;
}

export class ChartView {
  readonly state = createStore<ChartState>(() => ({ boxes: [], magnification: 1 }));
  private scale = TimeScale.fitting(0, 0);
  private height = 0;
  private timeline?: Timeline;
  private elements?: Elements;
  private palette?: Palette;
  private pointer?: Pointer;
  private frame?: number;

  /** Draws on these elements until the signal aborts. The canvas takes its size from the style sheet. */
  attach(elements: Elements, signal: AbortSignal): void {
    this.elements = elements;
    const restyle = (): void => {
      this.palette = undefined;
      this.requestFrame();
    };
    const watchPixelRatio = (): void => {
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      query.addEventListener("change", watchPixelRatio, { signal, once: true });
      this.requestFrame();
    };
    const observer = new ResizeObserver(([{ contentRect }]) => this.resize(contentRect));
    observer.observe(elements.canvas);
    const unsubscribe = useTheme.subscribe(restyle);
    document.fonts.addEventListener("loadingdone", restyle, { signal });
    elements.canvas.addEventListener("contextrestored", restyle, { signal });
    elements.scroller.addEventListener("scroll", () => this.requestFrame(), { signal });
    watchPixelRatio();
    signal.addEventListener("abort", () => {
      observer.disconnect();
      unsubscribe();
      this.elements = this.palette = this.pointer = undefined;
      this.state.setState({ hover: undefined });
    });
  }

  show(timeline: Timeline): void {
    this.timeline = timeline;
    this.layOut();
    this.setScale(this.scale.following(timeline.makespan));
  }

  /** Zooms at a point: by default the pointer, or the middle when the pointer is elsewhere. */
  zoom(factor: number, at = this.pointer): void {
    const left = this.elements?.canvas.getBoundingClientRect().left ?? 0;
    this.setScale(this.scale.zoomed(factor, at ? Math.max(0, at.clientX - left) : this.scale.width / 2));
  }

  pan(pixels: number): void {
    this.setScale(this.scale.panned(pixels));
  }

  fit(): void {
    this.setScale(TimeScale.fitting(this.scale.extent, this.scale.width));
  }

  point(pointer: Pointer | undefined): void {
    this.pointer = pointer;
    if (this.findHover() || this.state.getState().hover) this.requestFrame();
  }

  private setScale(scale: TimeScale): void {
    this.scale = scale;
    this.state.setState({ magnification: scale.magnification });
    this.requestFrame();
  }

  private resize({ width, height }: DOMRectReadOnly): void {
    this.height = height;
    this.scale = this.scale.resized(width);
    this.layOut();
    // At once, or the old picture would show stretched for a frame.
    this.draw();
  }

  private layOut(): void {
    this.state.setState({ boxes: layOutLanes(this.timeline?.lanes ?? [], this.height - RULER_HEIGHT) });
  }

  private requestFrame(): void {
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.draw();
    });
  }

  private findHover(): Hover | undefined {
    const { elements, pointer, timeline } = this;
    if (!elements || !pointer || !timeline) return undefined;
    const { left, top } = elements.canvas.getBoundingClientRect();
    if (pointer.clientX < left || pointer.clientY < top + RULER_HEIGHT) return undefined;
    const origin = top + RULER_HEIGHT - elements.scroller.scrollTop;
    const { boxes } = this.state.getState();
    const hit = barAt(timeline.bars, boxes, this.scale, pointer.clientX - left, pointer.clientY - origin);
    return hit && { ...hit, timeline, anchor: new DOMRect(pointer.clientX, origin + hit.row.top, 0, hit.row.height) };
  }

  private draw(): void {
    const { elements, timeline, scale, height } = this;
    const context = elements?.canvas.getContext("2d");
    if (!elements || !context || !timeline || scale.width === 0 || height === 0) return;
    const { canvas, scroller } = elements;
    const [across, down] = [scale.width, height].map((length) => Math.round(length * devicePixelRatio));
    if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
    context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);

    const hovered = this.findHover();
    const palette = (this.palette ??= new Palette(context));
    const { boxes } = this.state.getState();
    drawChart({ context, palette, timeline, boxes, scale, height, scrollTop: scroller.scrollTop, hovered });
    this.state.setState({ hover: hovered });
  }
}
