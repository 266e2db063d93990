const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

export const figure = (value) => digits.format(value);

export function printHeading() {
  console.log('| Work | Target | Measured | Met |\n| --- | --- | --- | --- |');
}

/** One line of the table. `met` is null where there is no target. */
export function printRow(work, target, measured, met) {
  console.log(
    `| ${work} | ${target} | ${measured} | ${met === null ? '' : met ? 'yes' : '**no**'} |`,
  );
}

export function printBelow(work, limit, unit, value, more = '') {
  printRow(work, `< ${limit} ${unit}`, `${figure(value)} ${unit}${more}`, value < limit);
}

/** Our rate against a peer's, each from the seconds that it took for `count` files. */
export function printRatio(work, { least, peer, count, ours, theirs }) {
  const rates = `${figure(count / ours)} against ${figure(count / theirs)} files/s`;
  printRow(
    work,
    `≥ ${least} × ${peer}`,
    `${figure(theirs / ours)} × (${rates})`,
    theirs / ours >= least,
  );
}
