/** The currencies of ISO 4217 that do not have two decimals, with the withdrawn ones that had none. */
const DECIMALS = {
  0: 'ADP BIF BYR CLP DJF ESP GNF ISK ITL JPY KMF KRW LUF MGF PYG RWF TRL UGX UYI VND VUV XAF XOF XPF',
  3: 'BHD IQD JOD KWD LYD OMR TND',
  4: 'CLF UYW',
};

/** What an amount may have. `Intl` tells only what is usual in shops, and engines differ on that. */
export function isoDecimals(currency: string): number {
  const code = currency.toUpperCase();
  const [decimals] = Object.entries(DECIMALS).find(([, codes]) => codes.includes(code)) ?? [2];
  return Number(decimals);
}

/** What people write. Iraq's dinar has three by the standard, and none in use. */
export const everydayDecimals = (currency: string): number =>
  currency.toUpperCase() === 'IQD' ? 0 : isoDecimals(currency);
