const fetchText = async (path: string) => `contents of ${path}`;

let total = 0;

async function download(path: string) {
  total += (await fetchText(path)).length;
}

await Promise.all([download("app.js"), download("app.css")]);
console.log(`${total} bytes`);
