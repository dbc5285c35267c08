import type { MapBridge, Mark } from './map-bridges.js';

const TILE = 512;
const SPRITE = 20;

/** A state's bridges are small marks, and a town's are full size. */
const sizeAt = (zoom: number): number => Math.min(1, Math.max(0.5, 0.5 + (zoom - 7) / 8));

function canvasOf(side: number): CanvasRenderingContext2D {
  const canvas = document.createElement('canvas');
  canvas.width = canvas.height = Math.ceil(side * devicePixelRatio);
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(canvas.width / side, canvas.width / side);
  return context;
}

function spriteOf({ shape }: Mark, size: number): HTMLCanvasElement {
  const context = canvasOf(SPRITE);
  const { fill, stroke } = getComputedStyle(shape);
  const path = new Path2D(shape.getAttribute('d') ?? '');
  context.translate(SPRITE / 2, SPRITE / 2);
  context.scale(size, size);
  Object.assign(context, { fillStyle: fill, strokeStyle: stroke });
  context.fill(path);
  context.stroke(path);
  return context.canvas;
}

/** Stamps the bridges on canvas tiles. Moving the map draws only the new tiles, and no bridge is an element. */
export class MarksLayer extends L.GridLayer {
  constructor(private readonly bridges: readonly MapBridge[]) {
    super({ tileSize: TILE, pane: 'bridges', noWrap: true, updateWhenZooming: false });
  }

  protected override createTile({ x, y, z }: L.Coords): HTMLElement {
    const context = canvasOf(TILE);
    const scale = 2 ** z;
    const stamped = new Set<number>();
    let [current, sprite]: [Mark?, HTMLCanvasElement?] = [];
    for (const { point, mark } of this.bridges) {
      const left = Math.round(point.x * scale - x * TILE) - SPRITE / 2;
      const top = Math.round(point.y * scale - y * TILE) - SPRITE / 2;
      if (left < -SPRITE || left > TILE || top < -SPRITE || top > TILE) continue;
      if (mark !== current) {
        [current, sprite] = [mark, mark.box.checked ? spriteOf(mark, sizeAt(z)) : undefined];
        stamped.clear();
      }
      // From far away, many bridges share a pixel.
      const pixel = left * 2 * TILE + top;
      if (!sprite || stamped.has(pixel)) continue;
      stamped.add(pixel);
      context.drawImage(sprite, left, top, SPRITE, SPRITE);
    }
    return context.canvas;
  }
}
