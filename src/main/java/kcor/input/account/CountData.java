package kcor.input.account;

import kcor.model.CountTable;
import org.jspecify.annotations.Nullable;

/**
 * Weekly counts, whether read as such or folded from records.
 *
 * @param counts the protocol's enrollments and birth years, with every group found in them
 * @param outcomeColumn where the protocol has a control outcome: the same strata and risk sets, but
 *     with only the deaths in that outcome's column, whatever the control then does with them
 */
public record CountData(
    CountTable counts, @Nullable CountTable outcomeColumn, DataAccount account) {}
