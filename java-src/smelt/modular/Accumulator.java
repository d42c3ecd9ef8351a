package smelt.modular;

/** A sum of multiples of vectors, with the reductions delayed so that the inner loop is one the JIT vectorises. */
public final class Accumulator {
    private final Modulus modulus;
    private final long[] sums;
    private int pending;
    private int dirtyFrom = Integer.MAX_VALUE;
    private int dirtyTo;

    /** Takes over {@code start}, which must hold residues. */
    public Accumulator(Modulus modulus, long[] start) {
        this.modulus = modulus;
        this.sums = start;
    }

    /** Adds {@code factor * vector}, placed from {@code offset} on. */
    public void add(long factor, long[] vector, int offset) {
        if (factor == 0) {
            return;
        }
        if (pending == Modulus.LAZY_PRODUCTS) {
            reduce();
        }
        pending++;
        dirtyFrom = Math.min(dirtyFrom, offset);
        dirtyTo = Math.max(dirtyTo, offset + vector.length);
        long[] target = sums;
        if (offset == 0) {
            for (int i = 0; i < vector.length; i++) {
                target[i] += factor * vector[i];
            }
        } else {
            for (int i = 0; i < vector.length; i++) {
                target[i + offset] += factor * vector[i];
            }
        }
    }

    public long get(int index) {
        return modulus.reduce(sums[index]);
    }

    /** The reduced sum, in the array that was taken over. */
    public long[] result() {
        reduce();
        return sums;
    }

    private void reduce() {
        for (int i = dirtyFrom; i < dirtyTo; i++) {
            sums[i] = modulus.reduce(sums[i]);
        }
        pending = 0;
        dirtyFrom = Integer.MAX_VALUE;
        dirtyTo = 0;
    }
}
