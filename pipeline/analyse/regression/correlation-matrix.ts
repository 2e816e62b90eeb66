import { correlation, sumOfSquares } from '../../numerics/summary.ts';

export interface CorrelationMatrix {
  n: number;
  /** Pearson's coefficient of each variable with each. */
  coefficients: number[][];
  /** Indices of the variables that do not vary. */
  constant: number[];
}

export function correlationMatrix(variables: readonly number[][]): CorrelationMatrix {
  return {
    n: variables[0].length,
    coefficients: variables.map((a) => variables.map((b) => correlation(a, b))),
    constant: [...variables.keys()].filter((index) => sumOfSquares(variables[index]) === 0),
  };
}
