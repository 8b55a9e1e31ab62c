const notes: string[] = [];

function renderPage(claim: string, source: string) {
  console.log(`${claim} [${notes.push(source)}]`);
  console.log(`sources: ${notes.join(", ")}`);
}

renderPage("Tides follow the moon", "almanac");
// The second page lists the first page's source too.
renderPage("Gales peak in winter", "forecast");
