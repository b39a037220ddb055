package kcor.report.chart;

/** What a figure shows. {@link Drawing#of} lays it out. */
public sealed interface Chart
    permits PanelChart,
        SurvivalChart,
        ForestChart,
        DotChart,
        HeatMap,
        SpecificationCurve,
        FlowDiagram {}
