function escapeCell(cell: string): string {
  if (!/[,"\n]/.test(cell)) return cell;
  return `"${cell.replaceAll('"', '""')}"`;
}

function printRow(label: string, sales: readonly number[]) {
  const total = sales.reduce((sum, n) => sum + n, 0);
  console.log(`${escapeCell(label)},${total}`);
}

const product = "nuts, salted";
const sales = [4, 7, 9];

printRow("tea", [1, 2]);
printRow(product, sales);
printRow(product.slice(0, 4), sales.slice(1));
