package smelt.api.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import smelt.expression.Infix;

/**
 * A space of solutions.
 *
 * @param kind the adjective for the class that was searched
 * @param forced whether the problem has a right-hand side
 */
public record Solutions(
        String kind,
        List<String> unknowns,
        String variable,
        List<Item> basis,
        boolean forced,
        Optional<Item> particular)
        implements Outcome {
    public int dimension() {
        return basis.stream().mapToInt(Item::count).sum();
    }

    @Override
    public Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> data = new LinkedHashMap<>();
        data.put("dimension", dimension());
        data.put("basis", basis.stream().map(Item::data).toList());
        if (forced) {
            data.put("particular", particular.map(Item::data).orElse(null));
        }
        return data;
    }

    @Override
    public String text() {
        var text = new StringJoiner("\n\n");
        if (forced) {
            text.add(particular
                    .map(item -> block("A particular " + kind + " solution", item))
                    .orElse("There is no " + kind + " solution for this right-hand side."));
        }
        String subject = forced ? " of the homogeneous system" : "";
        text.add(
                basis.isEmpty()
                        ? "The only " + kind + " solution" + subject + " is 0."
                        : "The " + kind + " solutions" + subject + " form a space of dimension " + dimension() + ".");
        int number = 1;
        for (Item item :
                basis.stream().flatMap(each -> each.spelledOut().stream()).toList()) {
            text.add(block(
                    item.count() == 1
                            ? "Solution " + number
                            : "Solutions " + number + (item.count() == 2 ? " and " : " to ")
                                    + (number + item.count() - 1),
                    item));
            number += item.count();
        }
        return text.toString();
    }

    private String block(String heading, Item item) {
        var lines = new StringJoiner("\n  ").add(heading + (item.remark().isEmpty() ? "" : ", " + item.remark()) + ":");
        for (int j = 0; j < unknowns.size(); j++) {
            lines.add(unknowns.get(j) + "(" + variable + ") = "
                    + Infix.print(item.shown().get(j)));
        }
        return lines.toString();
    }
}
