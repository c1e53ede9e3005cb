import { counted } from '../foundation/errors/describe.js';

/** Work that ends sooner shows no bar. */
const DELAY_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;
const MAX_CELLS = 40;

/** A bar on standard error, if that is a terminal. */
export class ProgressBar {
  private nextDraw = performance.now() + DELAY_MILLISECONDS;
  private isShown = false;

  constructor(private readonly isWanted: boolean) {}

  private draw(text: () => string): void {
    if (!this.isWanted || !process.stderr.isTTY || performance.now() < this.nextDraw) return;
    this.nextDraw = performance.now() + REDRAW_MILLISECONDS;
    this.isShown = true;
    process.stderr.write(`\r${text()}\x1b[K`);
  }

  readonly show = (fraction: number): void => {
    this.draw(() => {
      const cells = Math.max(1, Math.min(MAX_CELLS, (process.stderr.columns || 80) - 8));
      return `[${'#'.repeat(Math.floor(fraction * cells)).padEnd(cells, '-')}] ${Math.floor(100 * fraction)}%`;
    });
  };

  /** For input of unknown length. */
  showLines(lines: number): void {
    this.draw(() => counted(lines, 'line'));
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}
