package kcor.method.kcor;

import kcor.model.Internal;
import kcor.model.WeekRange;

/** Weeks, such as an epidemic wave's, whose rate ratio the protocol asks for. */
@Internal
public record NamedPeriod(String name, WeekRange weeks) {}
