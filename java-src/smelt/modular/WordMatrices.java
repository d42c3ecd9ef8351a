package smelt.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Linear algebra modulo a prime. */
public final class WordMatrices {
    /** Up to this many columns, inverses and the start of vector loops cost more than reducing each entry at once. */
    private static final int NARROW = 24;

    private WordMatrices() {}

    /** Brings {@code rows} to reduced row echelon form in place, and returns the pivot columns. */
    public static List<Integer> echelon(Modulus m, long[][] rows, int columns) {
        List<Integer> pivots = columns <= NARROW ? crossMultiplied(m, rows, columns) : delayed(m, rows, columns);
        substituteBack(m, rows, pivots, columns);
        return pivots;
    }

    /** An echelon form with pivots 1, for the price of one inverse. */
    private static List<Integer> crossMultiplied(Modulus m, long[][] rows, int columns) {
        List<Integer> pivots = new ArrayList<>();
        for (int column = 0; column < columns && pivots.size() < rows.length; column++) {
            int top = pivots.size();
            int found = top;
            while (found < rows.length && rows[found][column] == 0) {
                found++;
            }
            if (found < rows.length) {
                Collections.swap(Arrays.asList(rows), top, found);
                for (int i = top + 1; i < rows.length; i++) {
                    cancel(m, rows[i], rows[top], column);
                }
                pivots.add(column);
            }
        }
        long[] leading = new long[pivots.size()];
        Arrays.setAll(leading, i -> rows[i][pivots.get(i)]);
        long[] inverses = m.inverses(leading);
        for (int i = 0; i < leading.length; i++) {
            for (int j = pivots.get(i); j < columns; j++) {
                rows[i][j] = m.multiply(rows[i][j], inverses[i]);
            }
        }
        return pivots;
    }

    private static void cancel(Modulus m, long[] row, long[] pivot, int column) {
        long own = pivot[column];
        long other = m.negate(row[column]);
        for (int j = other == 0 ? row.length : column; j < row.length; j++) {
            row[j] = m.reduce(own * row[j] + other * pivot[j]);
        }
    }

    /** An echelon form with pivots 1, with delayed reductions. */
    private static List<Integer> delayed(Modulus m, long[][] rows, int columns) {
        Accumulator[] lazy = new Accumulator[rows.length];
        Arrays.setAll(lazy, i -> new Accumulator(m, rows[i]));
        List<Integer> pivots = new ArrayList<>();
        for (int column = 0; column < columns && pivots.size() < rows.length; column++) {
            int top = pivots.size();
            int found = top;
            while (found < rows.length && lazy[found].get(column) == 0) {
                found++;
            }
            if (found < rows.length) {
                WordPolynomials.checkpoint(rows.length * 8);
                Collections.swap(Arrays.asList(lazy), top, found);
                Collections.swap(Arrays.asList(rows), top, found);
                eliminateBelow(m, lazy, rows[top], top, column);
                pivots.add(column);
            }
        }
        for (int i = pivots.size(); i < rows.length; i++) {
            Arrays.fill(rows[i], 0);
        }
        return pivots;
    }

    private static void eliminateBelow(Modulus m, Accumulator[] lazy, long[] pivot, int top, int column) {
        long inverse = m.inverse(lazy[top].get(column));
        Arrays.fill(pivot, 0, column, 0);
        for (int j = column; j < pivot.length; j++) {
            pivot[j] = m.multiply(lazy[top].get(j), inverse);
        }
        for (int i = top + 1; i < lazy.length; i++) {
            lazy[i].add(m.negate(lazy[i].get(column)), pivot, column, pivot.length);
        }
    }

    /** Only the columns without a pivot are computed. */
    private static void substituteBack(Modulus m, long[][] rows, List<Integer> pivots, int columns) {
        int rank = pivots.size();
        int[] bound = new int[rank];
        int[] free = new int[columns - rank];
        for (int column = 0, i = 0; column < columns; column++) {
            if (i < rank && pivots.get(i) == column) {
                bound[i++] = column;
            } else {
                free[column - i] = column;
            }
        }
        long[][] solved = new long[rank][free.length];
        for (int i = rank - 1; i >= 0; i--) {
            WordPolynomials.checkpoint(free.length * 8);
            long[] row = rows[i];
            for (int j = 0; j < free.length; j++) {
                solved[i][j] = row[free[j]];
            }
            var sum = new Accumulator(m, solved[i]);
            for (int k = i + 1; k < rank; k++) {
                sum.add(m.negate(row[bound[k]]), solved[k], 0);
                row[bound[k]] = 0;
            }
            sum.result();
            for (int j = 0; j < free.length; j++) {
                row[free[j]] = solved[i][j];
            }
        }
    }
}
