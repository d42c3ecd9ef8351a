package smelt.api;

import java.util.List;
import smelt.api.internal.Item;
import smelt.expression.Infix;

/** One solution of a system. */
public final class Solution {
    private final Item item;

    Solution(Item item) {
        this.item = item;
    }

    /** One expression for each unknown, as infix text. */
    public List<String> vector() {
        return item.vector().stream().map(Infix::print).toList();
    }

    @Override
    public String toString() {
        return item.shown().stream().map(Infix::print).toList().toString();
    }
}
