let strict = false;
const warnings: string[] = [];

function warn(message: string) {
  const level = strict ? "error" : "warning";
  warnings.push(`${level}: ${message}`);
}

warn("unused import");
strict = true;
warn("missing title");
console.log(warnings.join("\n"));
