package org.rdsim.benchmarks.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.rdsim.benchmarks.internal.timing.Estimate;

/** Numbers and table rows as the report shows them. */
final class Figures {
    static final String ABSENT = "–";

    private Figures() {}

    /** Three significant digits. */
    static String of(double value) {
        if (!Double.isFinite(value)) {
            return ABSENT;
        }
        return new DecimalFormat("#,##0.############", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(BigDecimal.valueOf(value).round(new MathContext(3)));
    }

    static String of(Estimate estimate) {
        String error = Double.isNaN(estimate.relativeError())
                ? ""
                : " ± " + Math.max(1, Math.round(100 * estimate.relativeError())) + "%";
        return of(estimate.value()) + error;
    }

    static String header(List<String> titles) {
        return row(titles) + "|---".repeat(titles.size()) + "|\n";
    }

    static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
