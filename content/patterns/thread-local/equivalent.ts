// Stands for a module that both threads import.
function loadModule() {
  const trail: string[] = [];
  return function visit(step: string) {
    trail.push(step);
    return trail.join(" > ");
  };
}

const visit = loadModule();
console.log(`main: ${visit("open")}`);

const source = `postMessage((${loadModule})()("index"))`;
const worker = new Worker(URL.createObjectURL(new Blob([source])));
const reply = await new Promise<string>((resolve) => {
  worker.onmessage = ({ data }) => resolve(data);
});
worker.terminate();

console.log(`worker: ${reply}`);
console.log(`main: ${visit("save")}`);
