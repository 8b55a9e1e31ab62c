function eachLine(log: string, visit: (line: string) => void) {
  for (const line of log.split("\n")) visit(line);
}

function finish(report: () => string) {
  console.log(report());
}

const log = "disk full\nnet up\ndisk gone";
const topic = "disk";
let summary = "";

const isWanted = (line: string) => line.startsWith(topic);

eachLine(log, (line) => {
  if (isWanted(line)) summary += `[${line}]`;
});

finish(() => summary);
