// The signature promises a string, and hides the URIError.
function lapName(query: string): string {
  return decodeURIComponent(query);
}

for (const query of ["warm%20up", "100% effort", "cool%20down"]) {
  console.log(lapName(query));
}
