export type Complex = Readonly<{ re: number; im: number }>;

export function complex(re: number, im = 0): Complex {
  return { re, im };
}

export function plus(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function minus(a: Complex, b: Complex): Complex {
  return { re: a.re - b.re, im: a.im - b.im };
}

export function times(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function over(a: Complex, b: Complex): Complex {
  const norm = b.re * b.re + b.im * b.im;
  return { re: (a.re * b.re + a.im * b.im) / norm, im: (a.im * b.re - a.re * b.im) / norm };
}

export function scaled({ re, im }: Complex, factor: number): Complex {
  return { re: re * factor, im: im * factor };
}

export function modulus({ re, im }: Complex): number {
  return Math.hypot(re, im);
}

export function phaseRad({ re, im }: Complex): number {
  return Math.atan2(im, re);
}

export function polar(length: number, angleRad: number): Complex {
  return { re: length * Math.cos(angleRad), im: length * Math.sin(angleRad) };
}

export function squareRoot(value: Complex): Complex {
  return polar(Math.sqrt(modulus(value)), phaseRad(value) / 2);
}
