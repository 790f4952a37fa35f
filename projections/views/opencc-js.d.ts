/** Each table is lines of a character and its other forms, with spaces between, joined by "|". */
declare module 'opencc-js/dict/*' {
  const pairs: string;
  export default pairs;
}
