function larger<T>(a: T, b: T): T {
  return b > a ? b : a;
}

// Both objects are compared as the string "[object Object]".
const delay = larger({ seconds: 2 }, { seconds: 9 });
console.log(`longer delay: ${delay.seconds} s`);
