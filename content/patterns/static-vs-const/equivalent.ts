class Thumbnail {
  static readonly MAX_WIDTH = 320;
  static cropped = 0;

  readonly width: number;

  constructor(width: number) {
    if (width > Thumbnail.MAX_WIDTH) Thumbnail.cropped += 1;
    this.width = Math.min(width, Thumbnail.MAX_WIDTH);
  }
}

for (const width of [200, 640, 1024]) {
  console.log(`${new Thumbnail(width).width} px`);
}
console.log(`cropped: ${Thumbnail.cropped}`);
