/** jstat ships no types. These are the parts that Sootline uses. */
declare module 'jstat' {
  const jStat: {
    /** The regularised incomplete beta function. */
    ibeta(x: number, a: number, b: number): number;
    normal: {
      cdf(x: number, mean: number, deviation: number): number;
    };
    studentt: {
      cdf(t: number, freedom: number): number;
    };
  };
  export default jStat;
}
