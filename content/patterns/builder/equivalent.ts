interface ThumbnailOptions {
  quality?: number;
  blur?: number;
}

function thumbnail(
  width: number,
  { quality = 80, blur = 0 }: ThumbnailOptions = {},
): string {
  if (quality > 100) throw new RangeError("quality is over 100");
  return `/thumb?w=${width}&q=${quality}&blur=${blur}`;
}

for (const saveData of [false, true]) {
  const options: ThumbnailOptions = { blur: 2 };
  if (saveData) options.quality = 40;
  console.log(thumbnail(320, options));
}
