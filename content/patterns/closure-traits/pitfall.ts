function finish(report: () => string[]) {
  console.log(`sending ${report().length} lines`);
  console.log(`saving ${report().length} lines`);
}

const lines = ["disk full", "disk gone"].values();
// The first call uses up the iterator.
finish(() => [...lines]);
