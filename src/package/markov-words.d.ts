// Every function throws an Error on bad input, and on work beyond a limit.

/** A number, or text such as "10^30". A JavaScript number must be below 2^53. */
export type Numeric = string | number | bigint;

/** An integer of any size, in decimal. */
export type Integer = string;

/** A reduced fraction such as "2/5", from "0/1" to "1/0". */
export type Slope = string;

/** A position in a solution (x₁, x₂, x₃). */
export type Label = 1 | 2 | 3;

export type Triple<T> = [T, T, T];

/** By rows. */
export type Matrix = [[Integer, Integer], [Integer, Integer]];

/** A polynomial in one variable, from the lowest power up. */
export type Coefficients = Integer[];

export interface Equation {
  /** k₁, k₂, k₃, as a list or as text. The default is 0,0,0. */
  k?: string | readonly Numeric[];
}

export interface Permuted {
  /** σ(1), σ(2), σ(3), as a list or as text such as "231" or "(1 3)". The default is the identity. */
  sigma?: Numeric | readonly Numeric[];
}

export interface Sloped {
  /** A fraction, a decimal or a continued fraction. */
  slope: Numeric;
}

export interface Query extends Sloped, Equation, Permuted {}

/** In a word, a capital is an inverse. A field that may be null is so at 0/1 and 1/0. */
export interface Result {
  slope: Slope;
  k: Triple<Integer>;
  sigma: Triple<Label>;
  /** The turns from 1/1, such as "LLR". */
  path: string | null;
  /** (r, t, s) */
  fareyTriple: Triple<Slope> | null;
  /** The vertex of the GM tree. */
  triple: Triple<{ number: Integer; label: Label }> | null;
  /** (x₁, x₂, x₃) */
  solution: Triple<Integer> | null;
  /** m_t */
  markovNumber: Integer;
  /** i_t */
  label: Label;
  /** u_t */
  characteristicNumber: Integer | null;
  /** ω_t */
  word: string;
  /** ω̄_t */
  completedWord: string | null;
  /** c_t */
  cohnWord: string;
  /** s°(t) */
  sequence: Integer[] | null;
  /** s(t) */
  admissibleSequence: Integer[] | null;
  /** M_t */
  monodromy: Matrix;
  /** M̄_t */
  completedMatrix: Matrix | null;
  /** C_t */
  cohnMatrix: Matrix;
}

export interface SpectrumPoint {
  discriminant: Integer;
  /** The coefficients of x², xy and y². */
  form: Triple<Integer>;
  /** A decimal, cut off after 30 places. */
  fixedPoint: string;
  /** A decimal, cut off after 30 places. */
  lagrangeConstant: string;
}

export interface WordValue {
  /** The reduced word, in which a capital is an inverse. */
  word: string;
  matrix: Matrix;
  trace: Integer;
  /** What `slopeOf` gives. */
  slope: Slope | null;
}

export interface Location {
  slope: Slope;
  sigma: Triple<Label>;
}

export interface Collision {
  number: Integer;
  triples: Triple<Integer>[];
}

export interface Row extends Location {
  markovNumber: Integer;
  label: Label;
  /** Null at 0/1 and 1/0. */
  characteristicNumber: Integer | null;
  /** (m_r, m_t, m_s). Null at 0/1 and 1/0. */
  numbers: Triple<Integer> | null;
}

export interface SnakeGraph {
  /** E or N for each step from one tile to the next. The first tile is the unit square at (0, 0). */
  steps: string;
  /** Ascending, each with its lower end first. */
  matching: [x1: number, y1: number, x2: number, y2: number][];
}

export interface RankPolynomials {
  fence: Coefficients;
  circular: Coefficients;
  /** Null unless k is 0,0,0. */
  qMarkov: Coefficients | null;
}

export interface Term {
  /** Of k₁, k₂ and k₃. */
  powers: Triple<number>;
  coefficient: Integer;
}

/** Two neighbours on a line, whose first number should be the smaller and is not. */
export interface OrderingFailure {
  fixed: "numerator" | "denominator" | "sum";
  slopes: [Slope, Slope];
  numbers: [Integer, Integer];
}

/** C_t in other authors' conventions. Each is null where it does not apply. */
export interface Conventions {
  aigner: Matrix | null;
  reutenauer: Matrix | null;
  gyodaMaruyama: Matrix | null;
  /** u_t and m_t */
  markovFraction: [Integer, Integer] | null;
}

/** All the results for a slope. */
export function compute(query: Query & { fields?: undefined }): Result;
/** Computes only the given fields. */
export function compute<Field extends keyof Result>(
  query: Query & { fields: readonly Field[] },
): Pick<Result, Field>;
export function compute(query: Query & { fields?: string | readonly string[] }): Partial<Result>;

/**
 * The text that the page's Export dialog gives. `link` is an address, or its keys such as
 * "t=2/5&k=1,2,0". `subject` is a figure such as "lattice", "table", or a field of `compute`.
 * `format` is such as "svg", "tikz", "latex" or "text", and by default the subject's first.
 */
export function render(query: { link: string; subject: string; format?: string }): string;

/** The quadratic form of C_t, its fixed point and its Lagrange constant. */
export function spectrum(query: Query): SpectrumPoint;

/** Every place in (0, ∞) that gives a number, or three numbers in any order. */
export function locate(
  query: Equation &
    (
      | { number: Numeric; triple?: undefined }
      | { triple: string | readonly Numeric[]; number?: undefined }
    ),
): Location[];

/** The slope of a word, completed word or Cohn word, if it has one. */
export function slopeOf(query: { word: string }): Slope | null;

/** The value of any word in x, y, z, such as "(xy)^3" or "x y^-1 z", at the matrices X, Y, Z. */
export function evaluate(query: Equation & Permuted & { word: string }): WordValue;

/** The distinct GM numbers up to `max`, ascending. */
export function numbers(query: Equation & { max: Numeric }): Integer[];

/**
 * The numbers up to `max`, or of at most `digits` digits, that are the largest in several solutions,
 * ascending. With `digits` the search visits almost no solution, and goes much further.
 */
export function collisions(
  query: Equation & ({ max: Numeric; digits?: never } | { digits: Numeric; max?: never }),
): Collision[];

/**
 * How many solutions have their largest entry from `min` (1 by default) to `max`, both included and
 * up to symmetry, and the collisions among them.
 */
export function uniqueness(query: Equation & { max: Numeric; min?: Numeric }): {
  solutions: Integer;
  collisions: Collision[];
};

/** A row for each solution up to `max` and up to symmetry, or for each slope with p + q ≤ `height`. */
export function table(
  query: Equation &
    ({ max: Numeric; height?: undefined } | (Permuted & { height: Numeric; max?: undefined })),
): Row[];

/** The snake graph, with the matching of the order ideal that the elements in `ideal` generate. */
export function snakeGraph(query: Query & { ideal?: string | readonly Numeric[] }): SnakeGraph;

/** The order ideals of the fence and of the circular fence, counted by size. */
export function rankPolynomials(query: Query): RankPolynomials;

/** m_t as a polynomial in k, for k₁ = k₂ = k₃ = k. */
export function polynomialInK(query: Sloped): Coefficients;

/** m_t as a polynomial in k₁, k₂ and k₃, by ascending powers. */
export function polynomial(query: Sloped & Permuted): Term[];

/** Where Aigner's orderings fail, among the reduced p < q with p + q ≤ `height`. */
export function orderings(query: Equation & Permuted & { height: Numeric }): OrderingFailure[];

/** `n` is Aigner's n, and Gyoda and Maruyama's ℓ. The default is 0. */
export function conventions(query: Sloped & Equation & { n?: Numeric }): Conventions;
