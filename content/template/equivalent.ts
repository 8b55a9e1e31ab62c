function total(prices: readonly number[]): number {
  return prices.reduce((sum, price) => sum + price, 0);
}

const prices = [3, 4];
const sum = total(prices);
console.log(`${prices.length} items cost ${sum}`);
