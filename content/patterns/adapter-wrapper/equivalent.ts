interface Amount {
  cents: number;
}

interface Locale {
  decimal: string;
}

function display({ cents }: Amount, locale: Locale) {
  return {
    toString(): string {
      const whole = Math.floor(cents / 100);
      const part = String(cents % 100).padStart(2, "0");
      return `${whole}${locale.decimal}${part}`;
    },
  };
}

const fee: Amount = { cents: 1905 };
console.log(`en: ${display(fee, { decimal: "." })}`);
console.log(`de: ${display(fee, { decimal: "," })}`);
