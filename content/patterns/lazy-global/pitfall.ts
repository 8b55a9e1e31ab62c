const iconType = mimeOf("png");
const mimeTypes = new Map([["png", "image/png"]]);

function mimeOf(extension: string) {
  return mimeTypes.get(extension) ?? "unknown";
}

console.log(iconType);
