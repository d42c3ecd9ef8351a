package smelt.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Linear algebra modulo a prime. */
public final class WordMatrices {
    private WordMatrices() {}

    /** Brings {@code rows} to reduced row echelon form in place, and returns the pivot columns. */
    public static List<Integer> echelon(Modulus m, long[][] rows, int columns) {
        Accumulator[] lazy =
                Arrays.stream(rows).map(row -> new Accumulator(m, row)).toArray(Accumulator[]::new);
        List<Integer> pivots = new ArrayList<>();
        for (int column = 0; column < columns && pivots.size() < rows.length; column++) {
            int top = pivots.size();
            int found = top;
            while (found < rows.length && lazy[found].get(column) == 0) {
                found++;
            }
            if (found == rows.length) {
                continue;
            }
            WordPolynomials.checkpoint(rows.length * 8);
            long[] pivot = lazy[found].result();
            long inverse = m.inverse(pivot[column]);
            for (int j = column; j < columns; j++) {
                pivot[j] = m.multiply(pivot[j], inverse);
            }
            Collections.swap(Arrays.asList(lazy), top, found);
            for (int i = 0; i < rows.length; i++) {
                if (i != top) {
                    lazy[i].add(m.negate(lazy[i].get(column)), pivot, 0);
                }
            }
            pivots.add(column);
        }
        Arrays.setAll(rows, i -> lazy[i].result());
        return pivots;
    }
}
