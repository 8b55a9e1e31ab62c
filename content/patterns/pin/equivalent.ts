async function exportReport(progress: (page: number) => void) {
  for (let page = 1; page <= 3; page++) {
    await new Promise((resolve) => setTimeout(resolve));
    progress(page);
  }
  return "report.pdf";
}

// A promise runs by itself, so no loop has to keep polling it.
const file = await exportReport((page) => {
  console.log(`page ${page}`);
});
console.log(`saved ${file}`);
