package kcor.method.kcor.fit;

import java.util.function.IntToDoubleFunction;
import kcor.model.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What a fit to weekly deaths or hazards gives beside k and θ.
 *
 * @param hazard the model's hazard in week t
 * @param corrected what stands for {@code H0(t)}; null where that is {@code (exp(θH) − 1)/θ}
 */
@Internal
public record WeeklyModel(
    IntToDoubleFunction hazard,
    @Nullable IntToDoubleFunction corrected,
    @Nullable Double thetaSe,
    @Nullable FitStatus status) {}
